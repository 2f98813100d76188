title: { en: A failed point, it: Deviatoio senza controllo }
teaches:
  en: "Take a train over an undetected point: the routing order, the flashing avanzamento, and freeing the station after it."
  it: "Far passare un treno su un deviatoio senza controllo: l'ordine di istradamento, l'avanzamento a luce lampeggiante e la liberazione dell'impianto."
briefing:
  en: >-
    You are the DCO, working Belpoggio by hand. Crossover 1 there has just lost its detection, and every route from
    home signal A1 runs over it. Nobody is at the station. Train 21301 is leaving Acquabella: receive it on track 2,
    then send it on to Cerretino.
  it: >-
    Sei il DCO e comandi Belpoggio a mano. La comunicazione 1 ha appena perso il controllo, e tutti gli itinerari dal
    segnale di protezione A1 la percorrono. La stazione è impresenziata. Il treno 21301 è in partenza da Acquabella:
    ricevilo sul binario 2, poi fallo proseguire per Cerretino.
start: '08:00'
timeLimit: 13m
trains: |
  train,place,arrival,departure,track
  21301,ACQ,,08:00:10,2
  ,BEL,08:03:10,08:04,2
  ,CER,08:08,,
script:
  - dco: auto-routing.suspend BEL
  - field: point.fail BEL 1
  - at: 15s
    from: { en: Maintainer, it: Agente della manutenzione }
    says:
      en: I am forty minutes from Belpoggio. Do not keep the train waiting for me.
      it: Sono a quaranta minuti da Belpoggio. Non far aspettare il treno per me.
  - at: 2m
    when: { ACQ/train/B1.2: 21301, train/21301/speed: 0 }
    before: light
    from: &driver { en: Driver of 21301, it: Macchinista del 21301 }
    says:
      en: Standing at the Belpoggio home signal, at stop. What are your orders?
      it: Fermo al segnale di protezione di Belpoggio, a via impedita. Quali sono gli ordini?
  - id: moving
    after: light
    when: { BEL/circuit/A1: occupied }
    from: *driver
    says:
      en: Moving up on the flashing light. I check each point whose blue lamp is out.
      it: Avanzo con la luce lampeggiante. Accerto ogni deviatoio con il segnale blu spento.
  - id: complete
    after: received
    from: *driver
    says: { en: 21301 is on track 2 complete., it: 21301 giunto completo sul binario 2. }
objectives:
  - id: alarm
    title: { en: Take note of what has failed, it: Prendere atto del guasto }
    command: alarm.acknowledge BEL point.1
    clause: 2.2.3.1
    points: 5
    hint: { en: Acknowledge the alarm of point 1 at Belpoggio., it: Riconosci l'allarme del deviatoio 1 di Belpoggio. }
  - id: route
    title: { en: Prepare the way into Belpoggio, it: Predisporre l'ingresso a Belpoggio }
    command: route.set BEL A1-2
    clause: 5.1.2
    points: 10
    hint:
      en: Set route A1-2, and no other. It must be registered, even if its signal cannot clear.
      it: Comanda l'itinerario A1-2, e nessun altro. Va registrato anche se il segnale non può disporsi a via libera.
  - id: locking
    title: { en: Secure the way, it: Assicurare il percorso }
    after: route
    command: degraded.steady BEL A1
    clause: 5.1.2
    points: 10
    hint:
      en: Select signal A1 and lock the route by hand (Tb). With a point undetected, no light comes yet.
      it: Seleziona il segnale A1 e comanda il bloccamento manuale (Tb). Con un deviatoio senza controllo la luce non si accende ancora.
  - id: order
    title: { en: Tell the driver what he must know, it: Dire al macchinista ciò che deve sapere }
    after: route
    command: order.routing BEL A1 21301
    clause: 5.2.1.2.3
    points: 20
    hint:
      en: He will check the points himself, so he must know his track. At signal A1, give 21301 the routing order.
      it: Accerterà lui i deviatoi, quindi deve conoscere il binario. Dal segnale A1 dai al 21301 l'ordine di istradamento.
  - id: light
    title: { en: Give the driver a signal to move on, it: Dare al macchinista una segnalazione per avanzare }
    after: [locking, order]
    command: degraded.flashing BEL A1
    clause: 5.1.3.2
    points: 20
    hint: { en: At signal A1 light the avanzamento flashing., it: Dal segnale A1 accendi l'avanzamento a luce lampeggiante. }
  - id: received
    title: { en: The train is wholly on track 2, it: Il treno è per intero sul binario 2 }
    after: light
    when: { BEL/train/2: 21301, BEL/circuit/A1: free }
    clause: 5.2.1.2.1
    points: 10
  - id: freed
    title: { en: Make the station workable again, it: Rendere di nuovo comandabile l'impianto }
    after: received
    command: route.destroy BEL A1
    clause: 5.2.1.3
    points: 15
    hint:
      en: A flashing movement freezes the station until its route is destroyed. Destroy the route at A1.
      it: Un movimento a luce lampeggiante blocca l'impianto finché l'itinerario non è distrutto. Distruggi l'itinerario da A1.
  - id: departure
    title: { en: Give it the way on to Cerretino, it: Dargli la via per Cerretino }
    after: received
    command: route.set BEL 2-B1
    clause: 3.1.1.3
    points: 10
    hint: { en: Set route 2-B1., it: Comanda l'itinerario 2-B1. }
penalties:
  - id: freed-early
    title:
      en: Destroying the route before the movement was complete
      it: Distruzione dell'itinerario prima del completamento del movimento
    after: moving
    before: received
    command: [route.destroy BEL A1, route.force-release BEL A1]
    attempted: true
    clause: 5.2.1.3
    points: 20
    fails: true
  - id: no-order
    title:
      en: Commanding the flashing light before the routing order
      it: Comando della luce lampeggiante prima dell'ordine di istradamento
    before: order
    command: degraded.flashing BEL A1
    attempted: true
    clause: 5.2.1.2.3
    points: 15
  - id: second-route
    title:
      en: Setting the departure first, which bars the flashing light
      it: Comando anticipato della partenza, che inibisce la luce lampeggiante
    before: light
    command: route.set BEL 2-B1
    clause: 5.2.1.2.3
    points: 10
solution:
  - { give: alarm.acknowledge BEL point.1, wait: 30s }
  - give: route.set BEL A1-2
  - give: degraded.steady BEL A1
  - { give: order.routing BEL A1 21301, when: { ACQ/train/B1.2: 21301 } }
  - give: degraded.flashing BEL A1
  - { give: route.destroy BEL A1, after: received }
  - give: route.set BEL 2-B1
mistakes:
  - name: the light before the order
    moves:
      - { give: alarm.acknowledge BEL point.1, wait: 30s }
      - give: route.set BEL A1-2
      - give: degraded.steady BEL A1
      - give: degraded.flashing BEL A1
      - give: order.routing BEL A1 21301
      - give: degraded.flashing BEL A1
      - { give: route.destroy BEL A1, after: received }
      - give: route.set BEL 2-B1
    loses: no-order
