# How fast a train may run: by its mode, its faults, the line and the track codes.
name: Each mode has its ceiling
line: ../lines/reference.line.yaml
clauses:
  - IEAT 11
  - IEAT 12
  - IEAT 14
  - IEAT 20
  - IEAT 25.1
  - IEAT 25.2
  - IEAT 25.3
  - IEAT 25.4
  - IEAT 26.10.4
  - IEAT 28.3
  - IEAT 31
  - IEAT 33
  - IEAT 44
  - IEAT 45.11.4
steps:
  - train: ssb.report 10231 PREDISPOSIZIONE 0
  - expect: { train/10231/ceiling: '50' }
  - train: ssb.report 10231 PREDISPOSIZIONE+RSC 0
  - expect: { train/10231/ceiling: '50' }
  - train: ssb.report 10231 SCMT 0
  - expect: { train/10231/ceiling: '150' }
  - train: ssb.report 10231 SCMT+RSC 0
  - expect: { train/10231/ceiling: none }
  - train: ssb.report 10231 SSC 0
  - expect: { train/10231/ceiling: '150' }
  - train: ssb.report 10231 SSC+RSC 0
  - expect: { train/10231/ceiling: '150' }
  - train: ssb.report 10231 MANOVRA 0
  - expect: { train/10231/ceiling: '30' }
  - train: ssb.report 10231 ISOLATED 0
  - expect: { train/10231/ceiling: '50' }
  - train: ssb.report 10231 ETCS-0 0
  - expect: { train/10231/ceiling: '50' }
  - train: ssb.report 10231 ETCS-2 0
  - expect: { train/10231/ceiling: none }
  - train: ssb.report 10231 ETCS-STM 0
  - expect: { train/10231/ceiling: none, train/10231/limit: '150' }
  - train: ssb.report 10231 ETCS-STM 0 code=270
  - expect: { train/10231/limit: none }
  - train: ssb.data 10231 135 150 P 160 B 2 300
  - train: ssb.report 10231 PREDISPOSIZIONE+RSC 0
  - expect: { train/10231/ceiling: '50' }
---
name: Under the figures of 2003, Predisposizione depends on the crew
line: ../lines/mountain.line.yaml
clauses: [Disp. 6/2003 4]
steps:
  - train: ssb.report 10231 PREDISPOSIZIONE 0
  - expect: { train/10231/ceiling: '100' }
  - train: ssb.data 10231 135 150 P 200 B 1 300
  - expect: { train/10231/ceiling: '100' }
  - train: ssb.report 10231 PREDISPOSIZIONE+RSC 0
  - expect: { train/10231/ceiling: '100' }
  - train: ssb.data 10231 135 150 P 200 B 2 300
  - expect: { train/10231/ceiling: none, train/10231/limit: '200', train/10231/limit-cause: vehicles }
  - train: ssb.report 10231 PREDISPOSIZIONE 0
  - expect: { train/10231/ceiling: '150' }
  - train: ssb.report 10231 SCMT 0
  - expect: { train/10231/ceiling: '150' }
  - train: ssb.report 10231 SCMT+RSC 0
  - expect: { train/10231/ceiling: none }
  - train: ssb.report 10231 SSC+RSC 0
  - expect: { train/10231/ceiling: '150' }
  - train: ssb.report 10231 MANOVRA 0
  - expect: { train/10231/ceiling: '30' }
  - train: ssb.report 10231 ISOLATED 0
  - expect: { train/10231/ceiling: '50' }
---
name: A failed Vigilante or speed display slows only a train without protection
line: ../lines/mountain.line.yaml
clauses: [IEAT 8.3, IEAT 21.8, IEAT 26.10.3, IEAT 47.2]
steps:
  - train: ssb.report 10231 SCMT 0 faults=vigilante,speed-display
  - expect: { train/10231/limit: '150' }
  - train: ssb.report 10231 PREDISPOSIZIONE 0 faults=vigilante
  - expect: { train/10231/ceiling: '100', train/10231/limit: '50', train/10231/limit-cause: vigilante }
  - train: ssb.report 10231 PREDISPOSIZIONE 0 faults=speed-display
  - expect: { train/10231/limit: '50', train/10231/limit-cause: speed-display }
  - train: ssb.report 10231 SCMT+RSC 0 faults=speed-display-total
  - expect: { train/10231/ceiling: none, train/10231/limit: '30', train/10231/limit-cause: speed-display }
---
name: The VMC holds only while there is no protection
line: ../lines/reference.line.yaml
clauses: [IEAT 21.10, IEAT 40.10]
steps:
  - train: ssb.report 10231 PREDISPOSIZIONE 0 vmc=30
  - expect: { train/10231/ceiling: '50', train/10231/limit: '30', train/10231/limit-cause: vmc }
  - train: ssb.report 10231 PREDISPOSIZIONE 0 vmc=45
  - expect: { train/10231/limit: '45' }
  - train: ssb.report 10231 SSC 0 vmc=30
  - expect: { train/10231/limit: '150' }
---
name: A train leaves its origin in Predisposizione at 30 km/h
line: ../lines/reference.line.yaml
clauses: [IEAT 21.11, IEAT 40.11]
steps:
  - field: circuit.occupy CAS 2
  - dco: train.identify CAS 2 10231
  - train: ssb.report 10231 PREDISPOSIZIONE+RSC 0
  - expect: { train/10231/ceiling: '50', train/10231/limit: '30', train/10231/limit-cause: starting }
  - dco: route.set CAS 2-B1
  - field: circuit.occupy CAS B1
  - field: circuit.clear CAS 2
  - expect: { train/10231/limit: '30' }
  - field: circuit.occupy CAS B1.1
  - field: circuit.clear CAS B1
  - expect: { train/10231/origin: none, train/10231/limit: '50' }
---
name: The figures of 2003 have no such limit
line: ../lines/mountain.line.yaml
clauses: [Disp. 6/2003 4]
steps:
  - field: circuit.occupy COS 2
  - dco: train.identify COS 2 10231
  - train: ssb.report 10231 PREDISPOSIZIONE 0
  - expect: { train/10231/origin: COS, train/10231/limit: '100' }
---
name: The line's speed holds, and a slowdown's on its own track
line: ../lines/protection.line.yaml
clauses: [IEAT 21.6]
steps:
  - field: circuit.occupy ACE B1.2
  - dco: train.identify ACE B1.2 10231
  - field: circuit.occupy ACE B2.2
  - dco: train.identify ACE B2.2 10233
  - train: ssb.report 10231 SCMT+RSC 60 km=77.5
  - expect: { train/10231/ceiling: none, train/10231/limit: '140', train/10231/limit-cause: line }
  - train: ssb.report 10231 SCMT+RSC 60 km=77
  - train: ssb.report 10233 SCMT+RSC 60 km=77
  - expect: { train/10231/limit: '60', train/10231/limit-cause: slowdown, train/10233/limit: '140' }
  - train: ssb.report 10231 SCMT+RSC 60 km=76.6
  - expect: { train/10231/limit: '140' }
---
name: Each code has a speed for each braked mass, and a mass between two columns takes the lower
line: ../lines/reference.line.yaml
clauses: [IEAT 3.2]
steps:
  - train: ssb.report 10231 SCMT+RSC 0 code=270**
  - expect: { train/10231/limit: none }
  - train: ssb.report 10231 SCMT+RSC 0 code=180*
  - expect: { train/10231/limit: '90', train/10231/limit-cause: code }
  - train: ssb.data 10231 135 150 P 200 B 1 300
  - expect: { train/10231/limit: '150' }
  - train: ssb.data 10231 105 150 P 200 B 1 300
  - expect: { train/10231/limit: '150' }
  - train: ssb.data 10231 104 150 P 200 B 1 300
  - expect: { train/10231/limit: '110' }
  - train: ssb.data 10231 80 150 P 200 B 1 300
  - expect: { train/10231/limit: '100' }
  - train: ssb.data 10231 45 150 P 200 B 1 300
  - expect: { train/10231/limit: '90' }
  - train: ssb.report 10231 SCMT+RSC 0 code=180
  - train: ssb.data 10231 135 150 P 200 B 1 300
  - expect: { train/10231/limit: '115' }
  - train: ssb.data 10231 130 150 P 200 B 1 300
  - expect: { train/10231/limit: '110' }
  - train: ssb.data 10231 105 150 P 200 B 1 300
  - expect: { train/10231/limit: '100' }
  - train: ssb.data 10231 80 150 P 200 B 1 300
  - expect: { train/10231/limit: '90' }
  - train: ssb.data 10231 70 150 P 200 B 1 300
  - expect: { train/10231/limit: '85' }
  - train: ssb.data 10231 45 150 P 200 B 1 300
  - expect: { train/10231/limit: '75' }
  - train: ssb.report 10231 SCMT+RSC 0 code=120
  - train: ssb.data 10231 135 150 P 200 B 1 300
  - expect: { train/10231/limit: '100' }
  - train: ssb.data 10231 105 150 P 200 B 1 300
  - expect: { train/10231/limit: '100' }
  - train: ssb.data 10231 80 150 P 200 B 1 300
  - expect: { train/10231/limit: '90' }
  - train: ssb.data 10231 70 150 P 200 B 1 300
  - expect: { train/10231/limit: '85' }
  - train: ssb.data 10231 45 150 P 200 B 1 300
  - expect: { train/10231/limit: '75' }
  - train: ssb.report 10231 SCMT+RSC 0 code=75
  - expect: { train/10231/limit: '50' }
---
name: With the freight brake it depends on the braking grade
line: ../lines/mountain.line.yaml
clauses: [IEAT 3.3]
steps:
  - field: circuit.occupy VAL B1.1
  - dco: train.identify VAL B1.1 10233
  - field: circuit.occupy COS B1.1
  - dco: train.identify COS B1.1 10231
  - train: ssb.data 10231 70 600 G 100 A 2 1200
  - train: ssb.data 10233 70 600 G 100 A 2 1200
  - train: ssb.report 10231 SCMT+RSC 0 code=180
  - train: ssb.report 10233 SCMT+RSC 0 code=180
  - expect: { train/10231/limit: '65', train/10233/limit: '40' }
  - train: ssb.report 10231 SCMT+RSC 0 code=120
  - train: ssb.report 10233 SCMT+RSC 0 code=120
  - expect: { train/10231/limit: '60', train/10233/limit: '40' }
  - train: ssb.report 10231 SCMT+RSC 0 code=75
  - train: ssb.report 10233 SCMT+RSC 0 code=75
  - expect: { train/10231/limit: '40', train/10233/limit: '40' }
---
name: A train has 1,350 m to come down to the speed of a code
line: ../lines/protection.line.yaml
clauses: [IEAT 3.4]
steps:
  - field: circuit.occupy BET B1.1
  - dco: train.identify BET B1.1 10231
  - train: ssb.data 10231 135 150 P 160 B 1 300
  - train: ssb.report 10231 SCMT+RSC 140 km=71.2 code=270
  - train: ssb.report 10231 SCMT+RSC 140 km=71.1 code=180
  - train: ssb.report 10231 SCMT+RSC 130 km=69.8 code=180
  - expect: { train/10231/limit: '140', train/10231/alarm/overspeed: none }
  - train: ssb.report 10231 SCMT+RSC 125 km=69.7 code=180
  - expect: { train/10231/limit: '115', train/10231/limit-cause: code, train/10231/alarm/overspeed: raised }
---
name: Without a km the distance is reckoned from its speed, and once down it stays down
line: ../lines/reference.line.yaml
clauses: [IEAT 3.4]
steps:
  - train: ssb.data 10231 135 150 P 160 B 1 300
  - train: ssb.report 10231 SCMT+RSC 140 code=180
  - wait: 20s
  - train: ssb.report 10231 SCMT+RSC 140 code=180
  - expect: { train/10231/limit: '160' }
  - wait: 15s
  - train: ssb.report 10231 SCMT+RSC 140 code=180
  - expect: { train/10231/limit: '115' }
  - train: ssb.report 10231 SCMT+RSC 50 code=75
  - expect: { train/10231/limit: '50' }
---
name: No code keeps the last speed after PRE, and means 30 km/h after Supero Rosso
line: ../lines/reference.line.yaml
clauses: [IEAT 3.2, IEAT 5.2, IEAT 5.3.1]
steps:
  - train: ssb.data 10231 135 150 P 160 B 1 300
  - train: ssb.report 10231 SCMT+RSC 0 code=AC
  - expect: { train/10231/limit: '160' }
  - train: ssb.report 10231 SCMT+RSC 60 code=120 pressed=PRE
  - train: ssb.report 10231 SCMT+RSC 60 code=AC
  - expect: { train/10231/limit: '100' }
  - train: ssb.report 10231 SCMT+RSC 0 code=75 pressed=SR
  - train: ssb.report 10231 SCMT+RSC 20 code=AC
  - expect: { train/10231/limit: '30', train/10231/limit-cause: code }
  - train: ssb.report 10231 SCMT+RSC 20 code=270
  - expect: { train/10231/limit: '160' }
---
name: That run without a code ends at the next clear signal
line: ../lines/reference.line.yaml
clauses: [IEAT 5.3.1]
steps:
  - field: circuit.occupy CAS 2
  - dco: train.identify CAS 2 10231
  - train: ssb.report 10231 SCMT+RSC 0 code=75 pressed=SR
  - train: ssb.report 10231 SCMT+RSC 0 code=AC
  - dco: route.set CAS 2-B1
  - expect: { train/10231/limit: '30' }
  - field: circuit.occupy CAS B1
  - train: ssb.report 10231 SCMT+RSC 50 code=AC
  - expect: { train/10231/limit: '140', train/10231/alarm/overspeed: none }
