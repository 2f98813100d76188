# TP/EDCO and AutA/EDCO: the DM has gone, the DCO is shut out, and the PdS works by itself.
name: An inner gate under TP/EDCO passes trains with no consent
line: ../lines/reference.line.yaml
clauses: [3.1.4, 3.1.7]
steps:
  - dm: regime.select FAG EDCO
  - dm: permanent-route.set FAG
  - expect: { FAG/regime: TP/EDCO, FAG/letter/A1: P, FAG/letter/3A: P }
  - field: circuit.occupy ELC B1.4
  - expect: { FAG/signal/A1: clear, FAG/signal/2B: clear, FAG/consent/B1: none }
  - field: circuit.occupy FAG A1
  - field: circuit.clear ELC B1.4
  - field: circuit.occupy FAG 2
  - field: circuit.clear FAG A1
  - field: circuit.occupy FAG B1
  - field: circuit.clear FAG 2
  - field: circuit.occupy FAG B1.1
  - field: circuit.clear FAG B1
  - expect: { FAG/route/A1-2: idle, FAG/route/2-B1: idle }
---
name: So does one under AutA/EDCO, whose sections are extended
line: ../lines/axle-counters.line.yaml
clauses: [3.1.5, 3.1.7]
steps:
  - dm: regime.select SAL EDCO
  - dm: permanent-route.set SAL
  - expect: { SAL/regime: AutA/EDCO, SAL/letter/B2: D, SAL/letter/3A: A }
  - field: circuit.occupy SAL B2.1
  - expect: { SAL/signal/B2: clear, SAL/signal/3A: clear }
  - field: circuit.occupy SAL B2
  - field: circuit.clear SAL B2.1
  - field: circuit.occupy SAL 3
  - field: circuit.clear SAL B2
  - expect: { SAL/circuit/B2.1: occupied }
  - field: circuit.occupy SAL A2
  - field: circuit.clear SAL 3
  - field: circuit.occupy RIO B2.1
  - field: circuit.clear SAL A2
  - expect: { SAL/circuit/B2.1: free, SAL/route/3-A2: idle, SAL/letter/3A: 'off' }
---
name: Neither the DCO nor the DM works it
line: ../lines/reference.line.yaml
clauses: [3.1.3, 3.1.4]
steps:
  - dm: regime.select CAS EDCO
  - dm: permanent-route.set CAS
  - dco: route.set CAS A1-2
    refused: '3.1.3'
    because: dco-excluded
  - dco: signals.inhibit CAS A1
    refused: '3.1.3'
    because: dco-excluded
  - dco: permanent-route.remove CAS
    refused: '3.1.3'
    because: dco-excluded
  - dm: route.set CAS A1-2
    refused: '3.1.4'
    because: unattended
  - dm: hand-operation.grant CAS
    refused: '3.1.4'
---
name: It is not left with a line out of service, or a running line's track excluded
line: ../lines/reference.line.yaml
clauses: [3.1.4, 3.1.5]
steps:
  - dco: line.close BOR B1
  - dm: regime.select CAS EDCO
  - dm: permanent-route.set CAS
    refused: '3.1.4'
    because: closure-in-force
  - dco: line.reopen BOR B1
  - dm: permanent-route.set CAS
  - dco: zone.exclude LAM 2
  - dm: regime.select LAM EDCO
  - dm: permanent-route.set LAM
    refused: '3.1.5'
---
name: It needs a branch's points too, which TP/J may do without
line: ../lines/junctions.line.yaml
clauses: [3.1.4]
steps:
  - field: trail-lock.fail DUN 8
  - dm: regime.select DUN EDCO
  - dm: permanent-route.set DUN
    refused: '3.1.4'
    because: point-trailable
  - field: trail-lock.repair DUN 8
  - dm: permanent-route.set DUN
---
name: A train left standing on a running line gets its departure
line: ../lines/reference.line.yaml
clauses: [3.1.4]
steps:
  - field: circuit.occupy CAS 3
  - dm: regime.select CAS EDCO
  - dm: permanent-route.set CAS
  - expect: { CAS/signal/3A: clear, CAS/route/3-B2: idle }
---
name: An inversion passes through, and the letters and routes follow it
line: ../lines/reference.line.yaml
clauses: [3.1.4]
steps:
  - dm: regime.select CAS EDCO
  - dm: permanent-route.set CAS
  - dco: block.request DOS A1
  - expect: { BOR/block-request/B1: received }
  - field: circuit.occupy CAS 2
  - dco: block.consent BOR B1
    refused: true
    because: line-not-free
  - field: circuit.clear CAS 2
  - dco: block.consent BOR B1
  - expect: { CAS/block/A1: departures, CAS/block/B1: arrivals, DOS/block/A1: departures }
  - expect: { CAS/route/2-B1: idle }
  - expect: { CAS/letter/A1: 'off', CAS/letter/2B: 'off', CAS/letter/B1: P, CAS/letter/2A: P }
  - field: circuit.occupy CAS B1.1
  - expect: { CAS/signal/B1: clear, CAS/signal/2A: clear }
---
name: It passes through two posts in a row
line: ../lines/axle-counters.line.yaml
clauses: [3.1.5]
steps:
  - dm: regime.select RIO EDCO
  - dm: permanent-route.set RIO
  - dm: regime.select SAL EDCO
  - dm: permanent-route.set SAL
  - dco: block.request QUE B2
  - dco: block.consent TOR A2
  - expect: { RIO/letter/A2: A, RIO/letter/B2: 'off', SAL/letter/A2: D, SAL/letter/3B: A }
  - expect: { SAL/letter/B2: 'off' }
---
name: A fuori servizio passes through, and puts out both letters of that line
line: ../lines/reference.line.yaml
clauses: [3.1.4, 3.1.5]
steps:
  - dm: regime.select LAM EDCO
  - dm: permanent-route.set LAM
  - dco: line.close ISO B1
  - expect: { LAM/line/A1: closed, LAM/line/B1: closed, MON/line/A1: closed }
  - expect: { LAM/letter/A1: 'off', LAM/letter/2B: 'off', LAM/letter/B2: D }
  - field: circuit.occupy ISO B1.1
  - expect: { LAM/route/A1-2: idle }
  - field: circuit.clear ISO B1.1
  - dco: line.reopen ISO B1
  - expect: { MON/line/A1: in-service, LAM/letter/A1: D, LAM/letter/2B: A }
---
name: A fuori servizio reopens the barriers that had stayed down
line: ../lines/reference.line.yaml
clauses: [3.1.4]
steps:
  - dm: regime.select BOR EDCO
  - dm: permanent-route.set BOR
  # The approach flickers, and no train comes.
  - field: circuit.occupy ALB B1.4
  - field: circuit.clear ALB B1.4
  - expect: { BOR/crossing/PL1: closed }
  - dm: line.close ALB B1
  - expect: { BOR/crossing/PL1: open, BOR/route/A1-2: idle, BOR/route/2-B1: idle }
---
name: The barriers stay down for a train that follows
line: ../lines/reference.line.yaml
clauses: [3.1.4]
steps:
  - dm: regime.select BOR EDCO
  - dm: permanent-route.set BOR
  - field: circuit.occupy ALB B1.4
  - field: circuit.occupy BOR A1
  - field: circuit.clear ALB B1.4
  - field: circuit.occupy BOR 2
  - field: circuit.clear BOR A1
  - field: circuit.occupy ALB B1.4
  - field: circuit.occupy BOR B1
  - field: circuit.clear BOR 2
  - field: circuit.occupy BOR B1.1
  - field: circuit.clear BOR B1
  - expect: { BOR/crossing/PL1: closed }
---
name: The letters are put out first, and removal is then immediate
line: ../lines/reference.line.yaml
clauses: [3.1.4, 3.2.1]
steps:
  - dm: regime.select CAS EDCO
  - dm: permanent-route.set CAS
  - field: circuit.occupy BOR B1.4
  - dm: permanent-route.remove CAS
    refused: '3.2.1'
    because: letters-lit
  - dm: permanent-route.letters-off CAS
  - expect: { CAS/regime: TP/EDCO, CAS/letter/A1: 'off' }
  - dm: permanent-route.remove CAS
  - expect: { CAS/regime: EDCO, CAS/letters: 'on', CAS/route/A1-2: locked }
---
name: EDCO is not left while its permanent route is in force
line: ../lines/reference.line.yaml
clauses: [3.1.3, 3.1.5, 3.2.1]
steps:
  - dm: regime.select LAM EDCO
  - dm: permanent-route.set LAM
  - dco: regime.consent LAM SPT
  - dm: regime.select LAM SPT
    refused: '3.1.3'
    because: permanent-route-not-removed
  - dm: regime.select LAM EDCO
    refused: '3.2.1'
    because: letters-lit
  - dm: permanent-route.letters-off LAM
  - dm: permanent-route.remove LAM
  - dm: regime.select LAM SPT
  - expect: { LAM/regime: SPT }
---
name: The DM's sealed lever still unlinks the hot-box detector
line: ../lines/junctions.line.yaml
clauses: [3.1.4]
steps:
  - dm: regime.select CTC EDCO
  - dm: permanent-route.set CTC
  - dm: rtb.exclude CTC A1
  - expect: { CTC/rtb-link/A1: excluded }
---
name: With a different block on each side it works without letters
line: ../lines/reference.line.yaml
clauses: [3.1.1.6, 3.1.4]
steps:
  - dm: regime.select ISO EDCO
  - dm: permanent-route.set ISO
  - field: circuit.occupy ISO B2.1
  - expect: { ISO/regime: TP/EDCO, ISO/signal/B2: clear, ISO/signal/3A: clear, ISO/letter/B2: 'off' }
  - expect: { ISO/letter/3A: 'off' }
