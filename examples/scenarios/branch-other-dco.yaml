# The branch at B3 of Confluenza is worked by the DCO of another system.
name: A departure asks for that DCO's consent, which serves one train
line: ../lines/junctions.line.yaml
clauses: [4.1.1]
steps:
  - branch-dco: branch.consent CTC B3
    refused: '4.1.1'
    because: no-departure
  - field: circuit.occupy CTC 4
  - dco: route.set CTC 4-B3
  - expect: { CTC/branch-consent/B3: requested, CTC/waiting/4B: branch-consent }
  - branch-dco: branch.consent CTC B3
  - expect: { CTC/signal/4B: clear, CTC/block/B3: departures }
  - field: circuit.occupy CTC B3
  - field: circuit.clear CTC 4
  - field: circuit.occupy CTC B3.1
  - field: circuit.clear CTC B3
  - expect: { CTC/branch-consent/B3: none, CTC/announcement/B3: 'off' }
  - field: circuit.clear CTC B3.1
  - expect: { CTC/block/B3: arrivals }
  - dco: route.set CTC 4-B3
  - expect: { CTC/waiting/4B: branch-consent }
---
name: The consent can be withdrawn, and goes with its route
line: ../lines/junctions.line.yaml
clauses: [4.1.1]
steps:
  - dco: route.set CTC 4-B3
  - branch-dco: branch.withdraw CTC B3
    refused: '4.1.1'
    because: no-consent-given
  - branch-dco: branch.consent CTC B3
  - branch-dco: branch.withdraw CTC B3
  - expect: { CTC/signal/4B: stop }
  - branch-dco: branch.consent CTC B3
  - dco: route.destroy CTC B3
  - dco: route.set CTC 4-B3
  - expect: { CTC/branch-consent/B3: requested }
---
name: The avvio needs it too
line: ../lines/junctions.line.yaml
clauses: [4.1.1]
steps:
  - field: circuit.occupy CTC B3
  - dco: route.set CTC 4-B3
  - dco: degraded.steady CTC B3
  - expect: { CTC/degraded/4B: 'off' }
  - branch-dco: branch.consent CTC B3
  - expect: { CTC/degraded/4B: steady }
  - branch-dco: branch.inhibit CTC B3
  - expect: { CTC/degraded/4B: 'off' }
---
name: That DCO's inhibition closes the signal without cancelling the consent
line: ../lines/junctions.line.yaml
clauses: [4.1.1]
steps:
  - dco: route.set CTC 4-B3
  - branch-dco: branch.consent CTC B3
  - branch-dco: branch.inhibit CTC B3
  - expect: { CTC/waiting/4B: branch-inhibition, CTC/branch-consent/B3: granted }
  - branch-dco: branch.allow CTC B3
  - expect: { CTC/signal/4B: clear }
---
name: An arrival takes the block, and a departure waits until that train is in
line: ../lines/junctions.line.yaml
clauses: [4.1.1]
steps:
  - branch-dco: branch.send CTC B3
  - branch-dco: branch.send CTC B3
    refused: '4.1.1'
    because: branch-direction-taken
  - dco: route.set CTC 4-B3
  - branch-dco: branch.consent CTC B3
  - expect: { CTC/waiting/4B: 'orientation:B3' }
  - dco: route.destroy CTC B3
  - field: circuit.occupy CTC B3.1
  - branch-dco: branch.cancel-send CTC B3
    refused: '4.1.1'
    because: branch-direction-not-held
  - dco: route.set CTC B3-4
  - expect: { CTC/announcement/B3: 'on', CTC/signal/B3: clear }
  - field: circuit.occupy CTC B3
  - field: circuit.clear CTC B3.1
  - field: circuit.occupy CTC 4
  - field: circuit.clear CTC B3
  - expect: { CTC/branch-arrival/B3: 'off', CTC/route/B3-4: idle }
---
name: The block is taken only when it is free, in service and not wanted for a departure
line: ../lines/junctions.line.yaml
clauses: [4.1.1]
steps:
  - field: circuit.occupy CTC B3.1
  - branch-dco: branch.send CTC B3
    refused: '4.1.1'
    because: line-not-free
  - field: circuit.clear CTC B3.1
  - dco: route.set CTC 4-B3
  - branch-dco: branch.send CTC B3
    refused: '4.1.1'
    because: departure-set
  - dco: route.destroy CTC B3
  - dco: line.close CTC B3
  - branch-dco: branch.send CTC B3
    refused: '2.2.3.4'
    because: line-closed
  - dco: line.reopen CTC B3
  - branch-dco: branch.send CTC B3
  - branch-dco: branch.cancel-send CTC B3
  - expect: { CTC/branch-arrival/B3: 'off' }
  - branch-dco: branch.cancel-send CTC B3
    refused: '4.1.1'
    because: branch-direction-not-held
---
name: Its fuori servizio needs the block free and not taken and no departure, and has no Tbfs
line: ../lines/junctions.line.yaml
clauses: [4.1.1]
steps:
  - branch-dco: branch.send CTC B3
  - dco: line.close CTC B3
    refused: '4.1.1'
    because: branch-direction-taken
  - branch-dco: branch.cancel-send CTC B3
  - dco: route.set CTC 4-B3
  - dco: line.close CTC B3
    refused: '4.1.1'
    because: departure-set
  - dco: route.destroy CTC B3
  - field: circuit.occupy CTC B3.1
  - dco: line.close CTC B3
    refused: '4.1.1'
    because: line-not-free
  - field: circuit.clear CTC B3.1
  - dco: line.emergency-close CTC B3
    refused: '4.1.1'
    because: no-emergency-closure-on-branch
  - dco: line.emergency-close CTC B1
  - dco: line.close CTC B3
  - dco: route.set CTC 4-B3
  - branch-dco: branch.consent CTC B3
  - expect: { CTC/signal/4B: stop }
---
name: A carrello path lets the fuori servizio be removed, and still bars arrivals
line: ../lines/junctions.line.yaml
clauses: [4.1.1]
steps:
  - dco: line.close CTC B3
  - dco: zone.exclude CTC 4
  - dco: carrello.route CTC B3
  - escort: carrello.stabilise CTC B3
  - dco: line.reopen CTC B3
  - branch-dco: branch.send CTC B3
    refused: '4.1.1'
    because: carrello-at-branch
  - dco: carrello.release-consent CTC B3
  - escort: carrello.release CTC B3
  - branch-dco: branch.send CTC B3
---
name: In SPT or EDCO the DM may shut that DCO out, and trains then leave without consent
line: ../lines/junctions.line.yaml
clauses: [4.1.1]
steps:
  - dm: branch.exclude-dco CTC B3
    refused: '4.1.1'
    because: branch-dco-needed
  - dco: regime.consent CTC J-DL
  - dm: regime.select CTC J-DL
  - dm: branch.exclude-dco CTC B3
    refused: '4.1.1'
    because: branch-dco-needed
  - dco: regime.consent CTC SPT
  - dm: regime.select CTC SPT
  - dm: route.set CTC 4-B3
  - branch-dco: branch.consent CTC B3
  - branch-dco: branch.withdraw CTC B3
  - branch-dco: branch.inhibit CTC B3
  - dm: branch.exclude-dco CTC B3
  - expect: { CTC/branch-dco/B3: excluded, CTC/signal/4B: clear, CTC/consent/B3: none }
  - branch-dco: branch.consent CTC B3
    refused: '4.1.1'
    because: branch-dco-excluded
  - branch-dco: branch.withdraw CTC B3
    refused: '4.1.1'
    because: branch-dco-excluded
  - branch-dco: branch.inhibit CTC B3
    refused: '4.1.1'
    because: branch-dco-excluded
  - branch-dco: branch.allow CTC B3
    refused: '4.1.1'
    because: branch-dco-excluded
  - dm: branch.include-dco CTC B3
  - expect: { CTC/waiting/4B: branch-consent branch-inhibition }
---
name: That DCO is let back in before the DM leaves, for J or for TP/EDCO
line: ../lines/junctions.line.yaml
clauses: [3.1.6.3, 4.1.1]
steps:
  - dm: regime.select CTC EDCO
  - dm: branch.exclude-dco CTC B3
  - dm: permanent-route.set CTC
    refused: '4.1.1'
    because: branch-dco-bars-unattended
  - dco: regime.consent CTC SPT
  - dm: regime.select CTC SPT
  - dco: regime.consent CTC J-DL
  - dm: regime.select CTC J-DL
  - dco: regime.consent CTC J
  - dm: regime.select CTC J
    refused: '3.1.6.3'
    because: branch-dco-shut-out
  - dm: branch.include-dco CTC B3
  - dm: regime.select CTC J
  - dco: permanent-route.set CTC
---
name: A permanent route that covers the branch is not set while a train is sent towards an occupied track
line: ../lines/junctions.line.yaml
clauses: [3.1.1.4, 4.1.1]
steps:
  - field: circuit.occupy CTC 4
  - branch-dco: branch.send CTC B3
  - dco: permanent-route.set CTC
    refused: '3.1.1.4'
    because: arrival-not-free
  - branch-dco: branch.cancel-send CTC B3
  - dco: permanent-route.set CTC
---
name: Under it a train sets its own arrival, and its crew the departure, which still needs the consent
line: ../lines/junctions.line.yaml
clauses: [3.1.1.4, 4.1.1]
steps:
  - dco: permanent-route.set CTC
  - branch-dco: branch.send CTC B3
  - field: circuit.occupy CTC B3.1
  - expect: { CTC/signal/B3: clear }
  - field: circuit.occupy CTC B3
  - field: circuit.clear CTC B3.1
  - field: circuit.occupy CTC 4
  - field: circuit.clear CTC B3
  - expect: { CTC/route/4-B3: idle, CTC/route/4-A2: idle }
  - driver: branch.request CTC 4-B3
  - expect: { CTC/waiting/4B: branch-consent }
  - branch-dco: branch.consent CTC B3
  - expect: { CTC/signal/4B: clear }
---
name: No other line point takes these commands
line: ../lines/junctions.line.yaml
clauses: [4.1.1]
steps:
  - branch-dco: branch.consent CTC B1
    refused: '4.1.1'
    because: not-a-ctc-branch
  - branch-dco: branch.withdraw CTC B1
    refused: '4.1.1'
    because: not-a-ctc-branch
  - branch-dco: branch.inhibit DUP B3
    refused: '4.1.1'
    because: not-a-ctc-branch
  - branch-dco: branch.allow DUP B3
    refused: '4.1.1'
    because: not-a-ctc-branch
  - branch-dco: branch.send SPO A3
    refused: '4.1.1'
    because: not-a-ctc-branch
  - branch-dco: branch.cancel-send SPO A3
    refused: '4.1.1'
    because: not-a-ctc-branch
  - dm: branch.exclude-dco CTC B1
    refused: '4.1.1'
    because: not-a-ctc-branch
  - dm: branch.include-dco CTC B1
    refused: '4.1.1'
    because: not-a-ctc-branch
  - branch-dco: branch.inhibit CTC B3
