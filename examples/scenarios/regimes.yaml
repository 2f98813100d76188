# The DM changes the regime. Every change needs the DCO's consent, except the one to EDCO.
name: A new area starts with each PdS in its first regime
line: ../lines/reference.line.yaml
steps:
  - expect: { ALB/regime: SP, CAS/regime: J, ELC/regime: J, FAG/regime: SPI, GEL/regime: TP/NC }
---
name: From J to SPT and back, with a consent each time
line: ../lines/reference.line.yaml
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
steps:
  - dco: regime.consent CAS SPT
  - dm: regime.select CAS EDCO
  - dm: regime.select CAS SPT
    refused: '3.1.3'
    because: no-regime-consent
---
name: From SP to EDCO, where departures need no consent, and back
line: ../lines/reference.line.yaml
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
steps:
  - dm: regime.select FAG EDCO
  - dco: regime.consent FAG SPI
  - dm: regime.select FAG SPI
  - expect: { FAG/regime: SPI }
---
name: A PdS takes only the regimes of its family
line: ../lines/reference.line.yaml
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
---
name: Routes outlast a change of regime, and pass to the new operator
line: ../lines/reference.line.yaml
steps:
  - dco: route.set CAS A1-2
  - dco: route.set CAS 2-B1
  - dco: regime.consent CAS SPT
  - dm: regime.select CAS SPT
  - expect: { CAS/signal/A1: clear, CAS/route/2-B1: locked, CAS/consent/B1: requested, CAS/signal/2B: stop }
  - dm: route.destroy CAS A1
  - expect: { CAS/route/A1-2: idle }
