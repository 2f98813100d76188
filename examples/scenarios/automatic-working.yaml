# The switch that the server's route setter obeys. In a scenario nothing sets routes by itself.
name: The DCO suspends automatic working at one PdS, and resumes it
line: ../lines/reference.line.yaml
steps:
  - dco: auto-routing.suspend CAS
  - expect: { CAS/auto-routing: 'off', DOS/auto-routing: 'on' }
  - dco: auto-routing.resume CAS
  - expect: { CAS/auto-routing: 'on' }
---
name: Destroying a route pauses it for a minute
line: ../lines/reference.line.yaml
steps:
  - dco: route.set CAS A1-2
  - dco: route.destroy CAS A1
  - wait: 59s
  - expect: { CAS/auto-routing: paused }
  - wait: 1s
  - expect: { CAS/auto-routing: 'on' }
---
name: The DCO routes one train by hand, under whatever number it is given
line: ../lines/reference.line.yaml
steps:
  - dco: auto-routing.suspend-train 2351
    refused: 'All. 3, 1.3'
  - dco: auto-routing.resume-train 2351
    refused: 'All. 3, 1.3'
  - field: circuit.occupy CAS 2
  - dco: train.identify CAS 2 2351
  - expect: { train/2351/routed-by: none, train/2351/held: none }
  - dco: auto-routing.suspend-train 2351
  - dco: train.identify CAS 2 2353
  - expect: { train/2353/routed-by: dco, CAS/auto-routing: 'on' }
  - dco: auto-routing.resume-train 2353
  - expect: { train/2353/routed-by: none }
