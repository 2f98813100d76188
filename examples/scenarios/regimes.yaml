# The DM changes the regime. Every change needs the DCO's consent, except the one to EDCO.
name: A new area starts with each PdS in its first regime
line: ../lines/reference.line.yaml
clauses: ['3.1']
steps:
  - expect: { ALB/regime: SP, CAS/regime: J, ELC/regime: J, FAG/regime: SPI, GEL/regime: TP/NC }
---
name: From J to SPT and back, with a consent each time
line: ../lines/reference.line.yaml
clauses: [3.1.1.3, 3.1.2]
steps:
  - dm: regime.select CAS SPT
    refused: '3.1.2'
    because: no-regime-consent
  - dco: regime.consent CAS SPT
  - expect: { CAS/regime: J, CAS/regime-consent: SPT }
  - dm: regime.select CAS SPT
  - expect: { CAS/regime: SPT, CAS/regime-consent: none }
  - dm: regime.select CAS J
    refused: '3.1.1.3'
    because: no-regime-consent
  - dco: regime.consent CAS J
  - dm: regime.select CAS J
  - dco: route.set CAS 2-B1
  - expect: { CAS/regime: J, CAS/signal/2B: clear }
---
name: From J to EDCO at will, and back only by way of SPT
line: ../lines/reference.line.yaml
clauses: [3.1.1.3, 3.1.3]
steps:
  - dm: regime.select CAS EDCO
  - dm: regime.select CAS SPT
    refused: '3.1.3'
    because: no-regime-consent
  - dco: regime.consent CAS J
  - dm: regime.select CAS J
    refused: '3.1.1.3'
    because: regime-skipped
  - dco: regime.consent CAS SPT
  - dm: regime.select CAS SPT
  - expect: { CAS/regime: SPT }
  - dm: regime.select CAS EDCO
  - expect: { CAS/regime: EDCO }
---
name: Any change uses the consent up
line: ../lines/reference.line.yaml
clauses: [3.1.3]
steps:
  - dco: regime.consent CAS SPT
  - dm: regime.select CAS EDCO
  - dm: regime.select CAS SPT
    refused: '3.1.3'
    because: no-regime-consent
---
name: From SP to EDCO, where departures need no consent, and back
line: ../lines/reference.line.yaml
clauses: [3.1.3, 3.1.7]
steps:
  - dm: route.set ALB 2-B1
  - dm: regime.select ALB EDCO
  - expect: { ALB/consent/B1: none, ALB/signal/2B: clear }
  - dm: regime.select ALB SP
    refused: '3.1.3'
    because: no-regime-consent
  - dco: regime.consent ALB SP
  - dm: regime.select ALB SP
  - expect: { ALB/regime: SP, ALB/consent/B1: requested, ALB/signal/2B: stop }
---
name: From SPI to EDCO and back
line: ../lines/reference.line.yaml
clauses: [3.1.3, 3.1.7]
steps:
  - dm: regime.select FAG EDCO
  - dco: regime.consent FAG SPI
  - dm: regime.select FAG SPI
  - expect: { FAG/regime: SPI }
---
name: A PdS takes only the regimes of its family
line: ../lines/reference.line.yaml
clauses: ['3.1', 3.2.1]
steps:
  - dco: regime.consent ALB J
    refused: '3.1'
    because: regime-not-available
  - dm: regime.select CAS SP
    refused: '3.1'
    because: regime-not-available
  - dm: regime.select CAS J
    refused: '3.2.1'
    because: regime-in-force
  - dco: regime.consent CAS SPT
  - dm: regime.select CAS SPT
---
name: Routes outlast a change of regime, and pass to the new operator
line: ../lines/reference.line.yaml
clauses: [3.1.2]
steps:
  - dco: route.set CAS A1-2
  - dco: route.set CAS 2-B1
  - dco: regime.consent CAS SPT
  - dm: regime.select CAS SPT
  - expect: { CAS/signal/A1: clear, CAS/route/2-B1: locked, CAS/consent/B1: requested, CAS/signal/2B: stop }
  - dm: route.destroy CAS A1
  - expect: { CAS/route/A1-2: idle }
---
name: A Tz lever, an excluded zone and MD each bar the return to J
line: ../lines/reference.line.yaml
clauses: [3.1.1.3]
steps:
  - dco: regime.consent CAS SPT
  - dm: regime.select CAS SPT
  - dco: regime.consent CAS J
  - dm: degraded.override CAS A1
  - dm: regime.select CAS J
    refused: '3.1.1.3'
  - dm: degraded.cancel CAS A1
  - dm: hand-operation.grant CAS
  - dm: regime.select CAS J
    refused: '3.1.1.3'
  - dm: hand-operation.revoke CAS
  - dm: key.take CAS 1
  - dm: regime.select CAS J
    refused: '3.1.1.3'
  - dm: key.return CAS 1
  - dm: regime.select CAS J
---
name: Barriers that have reopened close again after 30 s in J, and at once in SPT
line: ../lines/reference.line.yaml
clauses: [3.1.1.3, 3.1.2]
steps:
  - dco: route.set BOR 2-B1
  - dco: route.destroy BOR B1
  - dco: route.set BOR 2-B1
  - wait: 29s
  - expect: { BOR/crossing/PL1: open, BOR/signal/2B: stop }
  - wait: 1s
  - expect: { BOR/crossing/PL1: closed, BOR/signal/2B: clear }
  - dco: regime.consent BOR SPT
  - dm: regime.select BOR SPT
  - dm: route.destroy BOR B1
  - dm: route.set BOR 2-B1
  - expect: { BOR/crossing/PL1: closed }
---
name: In J the local key of the axle counter does nothing
line: ../lines/reference.line.yaml
clauses: [3.1.1.3]
steps:
  - field: circuit.occupy LAM B1.1
  - dm: block.reset LAM B1
    refused: '3.1.1.3'
    because: worked-by-dco
  - dco: regime.consent LAM SPT
  - dm: regime.select LAM SPT
  - dm: block.reset LAM B1
---
name: In EDCO the centre still sees everything
line: ../lines/reference.line.yaml
clauses: [3.1.3]
steps:
  - dm: regime.select CAS EDCO
  - dm: route.set CAS A1-1
  - field: circuit.occupy CAS 3
  - expect: { CAS/signal/A1: clear, CAS/point/5: reverse, CAS/circuit/3: occupied }
