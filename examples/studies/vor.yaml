# Does the farm push a VOR 2.5 km to its west out of tolerance, and would a Doppler VOR do?
format: 1
title: Six turbines east of a VOR
defaults:
  study: vor
  origin: 8.06,55.90  # the beacon, so that both layouts share one plane
  beacon: 0,0,5
  frequency: 113MHz
  ground: medium-dry-ground
  orbit: 20km,900
  limit: 1
studies:
  - name: conventional
    type: conventional
    scene: ../farm.csv
  - name: doppler
    type: doppler
    sweep:
      scene: [../farm.csv, farm-reduced.csv]
