title: { en: A zone for the maintainer, it: Una zona alla manutenzione }
teaches:
  en: Give a station track to the maintainer between trains, run traffic round it, and take it back.
  it: Concedere un binario di stazione alla manutenzione fra due treni, far circolare i treni sugli altri e riprenderlo.
briefing:
  en: >-
    You are the DCO, working Belpoggio by hand. Train 21301 is leaving Acquabella to call at Belpoggio on track 2, and
    its routes are set. Train 21303 follows it, also timetabled on track 2. A maintainer is at the station with work to
    do, and will telephone.
  it: >-
    Sei il DCO e comandi Belpoggio a mano. Il treno 21301 è in partenza da Acquabella per fermare a Belpoggio sul
    binario 2, con gli itinerari già comandati. Lo segue il 21303, anch'esso previsto sul binario 2. In stazione c'è un
    agente della manutenzione con un lavoro da fare, che telefonerà.
start: '08:00'
timeLimit: 14m
trains: |
  train,place,arrival,departure,track
  21301,ACQ,,08:00:10,2
  ,BEL,08:03:10,08:03:40,2
  ,CER,08:07,,
  21303,ACQ,,08:04:30,1
  ,BEL,08:08,08:08:30,2
  ,CER,08:12,,
script:
  - dco: auto-routing.suspend BEL
  - dco: route.set BEL A1-2
  - dco: route.set BEL 2-B1
  - id: request
    at: 15s
    from: &maintainer { en: Maintainer at Belpoggio, it: Agente della manutenzione a Belpoggio }
    says:
      en: I need zone 2 for about five minutes, to change a rail bond on track 2. Give it to me as soon as it can be had.
      it: Mi serve la zona 2 per circa cinque minuti, per cambiare una connessione sul binario 2. Concedimela appena possibile.
  - { id: arrived, when: { BEL/train/2: 21301 } }
  - id: gone
    when: { BEL/train/B1.1: 21301, BEL/circuit/B1: free }
    from: *maintainer
    says: { en: 21301 has gone by. I am at the key panel., it: Il 21301 è passato. Sono al pannello delle chiavi. }
  - { after: excluded, wait: 10s, maintainer: key.take BEL 2 }
  - id: working
    after: previous
    wait: 5s
    maintainer: key.take BEL TI
    from: *maintainer
    says:
      en: I have the key of zone 2 and the TI key. We are going on to the track.
      it: Ho la chiave della zona 2 e la chiave TI. Andiamo sul binario.
  - { after: working, wait: 4m, maintainer: key.return BEL TI }
  - id: done
    after: previous
    wait: 5s
    maintainer: key.return BEL 2
    from: *maintainer
    says:
      en: The work is finished and both keys are back in their locks. Nothing stands in the way of traffic.
      it: Lavoro terminato, le due chiavi sono in serratura. Nulla osta alla ripresa della circolazione.
objectives:
  - id: excluded
    title: { en: Give the maintainer what he asks for, it: Concedere all'agente ciò che chiede }
    after: request
    command: zone.exclude BEL 2
    when: { BEL/circuit/2: free }
    clause: 6.2.2.1
    points: 30
    hint:
      en: Wait until 21301 has left track 2 and its route is released. Then select the track and exclude zone 2.
      it: Attendi che il 21301 abbia lasciato il binario 2 e liberato l'itinerario. Poi seleziona il binario ed escludi la zona 2.
  - id: round
    title: { en: Receive 21303 clear of the work, it: Ricevere il 21303 fuori dai lavori }
    after: arrived
    shownAfter: gone
    command: route.set BEL A1-1|A1-3|A1-4
    clause: 6.1.3
    points: 20
    hint:
      en: An excluded zone bars its routes. Set A1-1, into the loop.
      it: Una zona esclusa inibisce i suoi itinerari. Comanda A1-1, per il binario di precedenza.
  - id: onward
    title: { en: Give 21303 the way on to Cerretino, it: Dare al 21303 la via per Cerretino }
    after: arrived
    shownAfter: gone
    command: route.set BEL 1-B1|3-B1|4-B1
    clause: 3.1.1.3
    points: 15
    hint: { en: Set route 1-B1., it: Comanda l'itinerario 1-B1. }
  - id: away
    title: { en: 21303 leaves Belpoggio, it: Il 21303 lascia Belpoggio }
    after: onward
    when: { BEL/train/B1.1: 21303 }
    points: 10
  - id: restored
    title: { en: Close the possession, it: Chiudere l'interruzione }
    after: done
    within: 2m
    command: zone.restore BEL 2
    clause: 6.2.2.2
    points: 25
    hint:
      en: The keys are in, but could be drawn again until you act. Return zone 2 to traffic.
      it: Le chiavi sono in serratura, ma restano estraibili finché non intervieni. Riattiva la zona 2.
penalties:
  - id: too-soon
    title:
      en: Commanding the exclusion while a movement concerned the zone
      it: Comando di esclusione con un movimento in atto che interessava la zona
    command: zone.exclude BEL 2
    unless: { BEL/locking/2: none, BEL/circuit/2: free }
    attempted: true
    clause: 6.2.2.1
    points: 20
  - id: taken-back
    title:
      en: Trying to use or take back the zone while the maintainer held its key
      it: Tentativo di usare o riprendere la zona mentre l'agente ne aveva la chiave
    command: [zone.restore BEL 2, route.set BEL A1-2|A2-2|B1-2|B2-2]
    when: { BEL/key/2: out }
    attempted: true
    clause: 6.1.3
    points: 20
solution:
  - { give: zone.exclude BEL 2, after: gone }
  - give: route.set BEL A1-1
  - give: route.set BEL 1-B1
  - { give: zone.restore BEL 2, after: done }
mistakes:
  - name: excluding at once, and routing by the timetable
    moves:
      - { give: zone.exclude BEL 2, after: request }
      - { give: zone.exclude BEL 2, after: gone }
      - { give: route.set BEL A1-2, after: working }
      - give: route.set BEL A1-1
      - give: route.set BEL 1-B1
      - { give: zone.restore BEL 2, after: done }
    loses: [too-soon, taken-back]
