title: { en: A failed track circuit, it: Circuito di binario guasto }
teaches:
  en: Receive a train past a signal that cannot clear, with the steady avanzamento and Supero Rosso.
  it: Ricevere un treno con il segnale che non si dispone a via libera, con l'avanzamento a luce fissa e il Supero Rosso.
briefing:
  en: >-
    You are the DCO, working Belpoggio by hand. Train 21301 is leaving Acquabella. It calls at Belpoggio on track 2
    and goes on to Cerretino. It has rained all night. Get the train through, whatever the equipment does,
    with no more restriction than the fault calls for.
  it: >-
    Sei il DCO e comandi Belpoggio a mano. Il treno 21301 è in partenza da Acquabella. Ferma a Belpoggio sul binario 2
    e prosegue per Cerretino. Ha piovuto tutta la notte. Fai passare il treno, qualunque cosa faccia l'impianto,
    senza più restrizioni di quante il guasto ne richieda.
start: '08:00'
timeLimit: 12m
trains: |
  train,place,arrival,departure,track
  21301,ACQ,,08:00:10,2
  ,BEL,08:03:10,08:04,2
  ,CER,08:08,,
script:
  - dco: auto-routing.suspend BEL
  - { id: fault, at: 20s, field: circuit.fail BEL A1 }
  - after: fault
    wait: 20s
    from: { en: Maintainer, it: Agente della manutenzione }
    says:
      en: A cable of the Belpoggio throat is under water. The track is clear and the points are sound, but I need an hour.
      it: Un cavo della radice di Belpoggio è sott'acqua. Il binario è libero e i deviatoi sono efficienti, ma mi serve un'ora.
  - id: call
    when: { train/21301/supero-rosso: requested }
    from: { en: Driver of 21301, it: Macchinista del 21301 }
    says:
      en: Standing at the Belpoggio home signal, with a steady avanzamento. I have sent you my request.
      it: Fermo al segnale di protezione di Belpoggio, con avanzamento a luce fissa. Vi ho trasmesso la richiesta.
  - id: complete
    after: received
    wait: 25s
    from: { en: Driver of 21301, it: Macchinista del 21301 }
    says: { en: 21301 is on track 2 complete., it: 21301 giunto completo sul binario 2. }
objectives:
  - id: route
    title: { en: Prepare the way into Belpoggio, it: Predisporre l'ingresso a Belpoggio }
    command: route.set BEL A1-2
    clause: 5.1.2
    points: 10
    hint:
      en: Set route A1-2. It must be registered, even if its signal cannot clear.
      it: Comanda l'itinerario A1-2. Va registrato anche se il segnale non può disporsi a via libera.
  - id: light
    title: { en: Give the driver a signal to move on, it: Dare al macchinista una segnalazione per avanzare }
    after: [fault, route]
    command: degraded.steady BEL A1
    clause: 5.1.3.1
    points: 25
    hint:
      en: The points are detected, so a steady light will do. Select signal A1 and lock the route by hand (Tb).
      it: I deviatoi hanno il controllo, quindi basta la luce fissa. Seleziona il segnale A1 e comanda il bloccamento manuale (Tb).
  - id: answer
    title: { en: Answer the driver promptly, it: Rispondere subito al macchinista }
    after: call
    within: 2m
    command: supero-rosso.grant 21301
    clause: IEAT 26.5.1
    points: 20
    hint:
      en: SCMT would trip the train at the signal. Grant its request for Supero Rosso.
      it: L'SCMT arresterebbe il treno al segnale. Concedi il Supero Rosso che ha chiesto.
  - id: received
    title: { en: The train reaches track 2, it: Il treno arriva sul binario 2 }
    after: light
    when: { BEL/circuit/2: occupied }
    clause: 5.2.1.1.1
    points: 10
  - id: identified
    title: { en: Put the describer right, it: Rimettere a posto il train describer }
    after: received
    command: train.identify BEL 2 21301
    clause: All. 3, 2.5
    points: 10
    hint:
      en: The number was lost over the failed circuit, and the train shows as ?. Select track 2 and give it its number, 21301.
      it: Sul circuito guasto il numero si è perso e il treno appare come ?. Seleziona il binario 2 e assegnagli il numero 21301.
  - id: freed
    title: { en: Free the throat behind it, it: Liberare la radice alle sue spalle }
    after: complete
    command: route.destroy BEL A1
    clause: 5.2.1.3
    points: 15
    hint:
      en: A failed circuit does not release the route. Now that the train is in complete, destroy the route at A1.
      it: Un circuito guasto non libera l'itinerario. Ora che il treno è giunto completo, distruggi l'itinerario da A1.
  - id: departure
    title: { en: Give it the way on to Cerretino, it: Dargli la via per Cerretino }
    shownAfter: received
    command: route.set BEL 2-B1
    clause: 3.1.1.3
    points: 10
    hint: { en: The other end is sound. Set route 2-B1., it: L'altra radice è efficiente. Comanda l'itinerario 2-B1. }
penalties:
  - id: freed-early
    title:
      en: Destroying the route before knowing that the movement was complete
      it: Distruzione dell'itinerario prima di aver accertato il completamento del movimento
    after: answer
    before: complete
    command: [route.destroy BEL A1, route.force-release BEL A1]
    attempted: true
    clause: 5.2.1.3
    points: 20
    fails: true
  - id: flashing
    title:
      en: A flashing light, which stops the train at every point, though all were detected
      it: Luce lampeggiante, che ferma il treno a ogni deviatoio, benché tutti avessero il controllo
    command: degraded.flashing BEL A1
    clause: 5.2.1.2.1
    points: 10
solution:
  - { give: route.set BEL A1-2, after: fault, wait: 30s }
  - give: degraded.steady BEL A1
  - { give: supero-rosso.grant 21301, after: call }
  - { give: train.identify BEL 2 21301, after: received }
  - { give: route.destroy BEL A1, after: complete }
  - give: route.set BEL 2-B1
mistakes:
  - name: destroying the route as soon as the track shows occupied
    moves:
      - give: route.set BEL A1-2
      - { give: degraded.steady BEL A1, after: fault }
      - { give: supero-rosso.grant 21301, after: call }
      - { give: route.destroy BEL A1, after: received }
      - give: train.identify BEL 2 21301
      - give: route.set BEL 2-B1
    loses: [freed-early, freed]
