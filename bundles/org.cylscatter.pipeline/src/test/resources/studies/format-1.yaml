# Every feature of format 1. Users have such files, so this one is never changed.
format: 1
title: Format 1
defaults:
  scene: farm.csv
  frequency: 113MHz
  polarization: V
studies:
  - name: 007
    study: vor
    beacon: [-2000, 0, 5]
    type: doppler
    orbit: 5000,300,36
    no-coupling: no
    limit: 1.50
  - &radar
    name: no
    study: rcs
    bearing: 0:360:1
    elevation: 010
    where: [kind=a, kind=b]
    sweep:
      scene: [farm.csv, other/farm.csv]
      frequency: 0.1GHz:0.3GHz:0.1GHz
  - <<: *radar
    name: null
    sweep: {yaw: [1e1]}
  - study: link
    transmitter: -900,0,30
    receiver: 900,0,30
    tx-pattern: other\pattern.csv
    rotors: true
