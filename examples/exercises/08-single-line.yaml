title: { en: Single-line working, it: Circolazione a binario unico }
teaches:
  en: Put a line out of service, and run both directions over the other by inverting its block.
  it: Mettere un binario fuori servizio e far circolare i due sensi sull'altro, invertendo il blocco.
briefing:
  en: >-
    You are the DCO, working Belpoggio and Cerretino by hand. Between them, line 1 is the upper one and line 2 the lower.
    Train 21302 is leaving Cerretino for Belpoggio and Acquabella, with its routes set. Train 21301 comes the other way:
    its route into Belpoggio is set, and it is due on at 08:04 for track 2 of Cerretino. A track patrol is out on line 1.
  it: >-
    Sei il DCO e comandi a mano Belpoggio e Cerretino. Fra le due, il binario di linea 1 è quello in alto e il 2 quello in
    basso. Il treno 21302 è in partenza da Cerretino per Belpoggio e Acquabella, con gli itinerari comandati. Il 21301 viene
    in senso opposto: ha l'itinerario di arrivo a Belpoggio e deve ripartire alle 08:04 per il binario 2 di Cerretino.
    Sul binario di linea 1 è in corso una visita.
start: '08:00'
timeLimit: 15m
trains: |
  train,place,arrival,departure,track
  21301,ACQ,,08:00:10,2
  ,BEL,08:03:10,08:04,2
  ,CER,08:07:30,,2
  21302,CER,,08:00:10,3
  ,BEL,08:03:10,08:03:40,3
  ,ACQ,08:07,,
script:
  - dco: auto-routing.suspend BEL
  - { when: { CER/route/3-A2: [locked, occupied] }, dco: auto-routing.suspend CER }
  - dco: route.set BEL A1-2
  - dco: route.set BEL B2-3
  - dco: route.set BEL 3-A2
  - id: report
    at: 5s
    from: { en: Track patrol, it: Agente in visita linea }
    says:
      en: Broken rail on line 1 between Belpoggio and Cerretino, at km 6.5. The track circuit does not show it. No train may pass until 10:00 at least.
      it: Rotaia rotta sul binario 1 fra Belpoggio e Cerretino, al km 6+500. Il circuito di binario non la rileva. Nessun treno può passare almeno fino alle 10:00.
  - at: 1m
    when: { BEL/train/2: 21301, train/21301/speed: 0 }
    from: { en: Driver of 21301, it: Macchinista del 21301 }
    says: { en: At Belpoggio and ready to go on at 08:04., it: Siamo a Belpoggio e pronti a ripartire alle 08:04. }
  - after: received
    from: { en: ROC, it: ROC }
    says:
      en: The next train over that line comes from Cerretino. Have it ready.
      it: Il prossimo treno su quel binario viene da Cerretino. Tienilo pronto.
objectives:
  - id: closed
    title: { en: Protect the line at once, it: Proteggere subito il binario }
    after: report
    within: 2m
    command: line.close BEL B1
    clause: 2.2.3.4
    points: 20
    hint:
      en: A line is closed from the end that sends trains on to it. Select line point B1 of Belpoggio and put it out of service.
      it: Un binario si mette fuori servizio dal posto che vi invia i treni. Seleziona il punto di linea B1 di Belpoggio e mettilo fuori servizio.
  - id: described
    title: { en: Let the system know why and for how long, it: Far sapere al sistema perché e fino a quando }
    after: closed
    command: [interruption.describe BEL B1, interruption.describe CER A1]
    clause: All. 2, 3.1
    points: 10
    hint:
      en: At the same line point enter the data of the interruption, with its end and its cause.
      it: Dallo stesso punto di linea inserisci i dati dell'interruzione, con il termine e il motivo.
  - id: inverted
    title: { en: Make the other line ready for 21301, it: Preparare l'altro binario per il 21301 }
    after: report
    command: block.consent CER A2
    clause: 3.1.1.3
    points: 25
    hint:
      en: When 21302 has cleared line 2, ask to invert its block at B2 of Belpoggio, and consent at A2 of Cerretino.
      it: Quando il 21302 ha liberato il binario 2, chiedi l'inversione del blocco da B2 di Belpoggio e dai il consenso da A2 di Cerretino.
  - id: departure
    title: { en: Send 21301 on, it: Far proseguire il 21301 }
    after: report
    command: route.set BEL 2-B2
    clause: 3.1.1.3
    points: 10
    hint: { en: At Belpoggio set route 2-B2 across to line 2., it: A Belpoggio comanda l'itinerario 2-B2 verso il binario di linea 2. }
  - id: arrival
    title: { en: Let it into Cerretino, it: Farlo entrare a Cerretino }
    after: report
    command: route.set CER A2-2|A2-1|A2-3|A2-4
    clause: 3.1.1.3
    points: 10
    hint:
      en: It comes to the home signal of line 2. At Cerretino set route A2-2.
      it: Si presenta al segnale di protezione del binario 2. A Cerretino comanda l'itinerario A2-2.
  - id: received
    title: { en: 21301 has cleared the line, it: Il 21301 ha liberato la linea }
    after: [inverted, departure, arrival]
    when: { CER/train/A2: 21301, BEL/stretch/B2: free }
    points: 10
  - id: turned-back
    title: { en: Be ready for the next train, it: Prepararsi al prossimo treno }
    after: received
    command: block.consent BEL B2
    clause: 3.1.1.3
    points: 15
    hint:
      en: Invert the block back. Ask at A2 of Cerretino, and consent at B2 of Belpoggio.
      it: Inverti di nuovo il blocco. Chiedi da A2 di Cerretino e dai il consenso da B2 di Belpoggio.
penalties:
  - id: broken-rail
    title: { en: Sending a train on to the line with the broken rail, it: Invio di un treno sul binario con la rotaia rotta }
    after: report
    when: { BEL/train/B1.1: 21301 }
    clause: 2.2.3.4
    points: 30
    fails: true
  - id: under-train
    title:
      en: Trying to invert the block with a train on the line
      it: Tentativo di invertire il blocco con un treno in linea
    command: [block.consent CER A2, block.consent BEL B2]
    when: { BEL/stretch/B2: occupied }
    attempted: true
    clause: 3.1.1.3
    points: 15
  - id: forced
    title:
      en: Using the emergency inversion, which is for a failed circuit, with a train on the line
      it: Inversione di soccorso, prevista per un circuito guasto, con un treno in linea
    command: block.emergency-consent
    when: { BEL/stretch/B2: occupied }
    attempted: true
    clause: 2.2.3.1
    points: 15
    fails: true
solution:
  - { give: line.close BEL B1, after: report, wait: 15s }
  - give: interruption.describe BEL B1 10:00 "Rotaia rotta al km 6+500"
  - { give: block.request BEL B2, when: { BEL/train/3: 21302, BEL/circuit/B2: free } }
  - give: block.consent CER A2
  - give: route.set BEL 2-B2
  - give: route.set CER A2-2
  - { give: block.request CER A2, after: received }
  - give: block.consent BEL B2
mistakes:
  - name: inverting the block in the face of 21302
    moves:
      - { give: line.close BEL B1, after: report, wait: 15s }
      - { give: block.request BEL B2, when: { BEL/stretch/B2: occupied } }
      - give: block.consent CER A2
      - { give: block.consent CER A2, when: { BEL/train/3: 21302, BEL/circuit/B2: free } }
      - give: route.set BEL 2-B2
      - give: route.set CER A2-2
      - { give: block.request CER A2, after: received }
      - give: block.consent BEL B2
    loses: [under-train, described]
  - name: sending 21301 on by its usual line
    moves:
      - { give: route.set BEL 2-B1, after: report }
    loses: [broken-rail, closed, described, inverted, departure, arrival, received, turned-back]
