# How bright is the farm for a UHF radar to its west, and how fast do the blades' echoes move?
format: 1
title: Six turbines before a UHF radar
defaults:
  scene: ../farm.csv
  frequency: 435MHz
  polarization: V
studies:
  - name: towers
    study: rcs
    bearing: 269.5:270.5:0.005
    no-coupling: true
    elevation: 0.7  # where the tapered towers flash
    sweep:
      polarization: [V, H]
  - name: rotor
    study: doppler
    turbine: T1
    bearing: 270
    rpm: 12
    sweep:
      yaw: [180, 240]
