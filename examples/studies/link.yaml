# Does a UHF telemetry link that passes the farm keep 20 dB between its carrier and the echoes?
format: 1
title: A telemetry link past six turbines
defaults:
  scene: ../farm.csv
  ground: medium-dry-ground
studies:
  - name: telemetry
    study: link
    transmitter: -3000,-1600,40
    receiver: 4000,-1500,30
    tx-pattern: ../pattern.csv
    rx-pattern: ../pattern.csv
    polarization: V
    power: 10W
    limit: 20
    sweep:
      frequency: 450MHz:470MHz:10MHz
  - name: round the receiver
    study: map
    frequency: 460MHz
    dipole: -3000,-1600,40
    axis: 0,0,1
    x: 3980:4020:1
    y: -1515:-1485:0.5
    z: 30
