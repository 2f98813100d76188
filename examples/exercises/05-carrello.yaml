title: { en: A carrello goes out, it: Uscita di un carrello }
teaches:
  en: Take a carrello from a station track on to a line out of service, between C lights, and put everything back.
  it: Inoltrare un carrello da un binario di stazione su una linea fuori servizio, con le lettere C, e ripristinare tutto.
briefing:
  en: >-
    You are the DCO. An escort at Belpoggio is to put a carrello on track 1 and run it out on line 1 towards Cerretino,
    where it will be lifted off. The last train for a while, 21301, is leaving Belpoggio on that line under the automatic
    working. Track circuits do not see a carrello: only what you and the escort lock protects it.
  it: >-
    Sei il DCO. A Belpoggio un agente di scorta deve piazzare un carrello sul binario 1 e inoltrarlo sul binario di linea 1
    verso Cerretino, dove sarà tolto dal binario. L'ultimo treno per un po', il 21301, sta lasciando Belpoggio su quella
    linea con gli automatismi. I circuiti di binario non rilevano un carrello: lo protegge solo ciò che bloccate tu e la scorta.
start: '08:00'
timeLimit: 15m
trains: |
  train,place,arrival,departure,track
  21301,BEL,,08:00:10,2
  ,CER,08:03:10,08:03:40,
  ,DOR,08:07,,
script:
  - id: request
    at: 5s
    from: &escort { en: Escort, it: Agente di scorta }
    says:
      en: Escort at Belpoggio. First I need track 1, to put the carrello on. Then line 1 to Cerretino, and the path out to it.
      it: Scorta a Belpoggio. Prima mi serve il binario 1, per piazzare il carrello. Poi il binario di linea 1 per Cerretino e il percorso di uscita.
  - { after: track, wait: 10s, escort: key.take BEL 1 }
  - id: placed
    after: previous
    wait: 5s
    escort: key.take BEL TI
    from: *escort
    says:
      en: I hold the key of zone 1 and the TI key, and the carrello is on track 1.
      it: Ho la chiave della zona 1 e la chiave TI, e il carrello è sul binario 1.
  - { after: [placed, closed, points, path], wait: 10s, escort: key.return BEL TI }
  - id: lit
    after: previous
    wait: 5s
    escort: carrello.stabilise BEL B1
    from: *escort
    says: { en: The path is stabilised and the C is lit. Moving off., it: Percorso stabilizzato e C accesa. Parto. }
  - { after: lit, wait: 5s, escort: key.return BEL 1 }
  - { after: previous, wait: 50s, escort: line.stabilise BEL B1 }
  - id: out
    after: previous
    wait: 15s
    from: *escort
    says:
      en: I have stabilised the line, and the carrello is wholly out of the station. I am ready to give up the path.
      it: Ho stabilizzato il fuori servizio e il carrello ha sgomberato la stazione. Sono pronto a liberare il percorso.
  - id: path-freed
    after: out
    when: { BEL/carrello/B1: releasable }
    wait: 8s
    escort: carrello.release BEL B1
    from: *escort
    says: { en: Path released. Running on towards Cerretino., it: Percorso liberato. Proseguo verso Cerretino. }
  - id: lifted
    after: path-freed
    wait: 2m
    from: *escort
    says:
      en: The carrello is off the track and the line is clear. I am at home signal A1 of Cerretino, ready to give up the line.
      it: Carrello tolto, linea sgombra. Sono al segnale di protezione A1 di Cerretino, pronto a liberare il fuori servizio.
  - id: line-freed
    after: lifted
    when: { CER/line-release/A1: 'on' }
    wait: 8s
    escort: line.unstabilise CER A1
    from: *escort
    says: { en: Stabilisation removed. The line is yours., it: Stabilizzazione rimossa. La linea è tua. }
objectives:
  - id: track
    title: { en: Give the escort the track, it: Concedere il binario alla scorta }
    command: zone.exclude BEL 1
    clause: 7.2.1.2
    points: 10
    hint: { en: Select track 1 of Belpoggio and exclude its zone., it: Seleziona il binario 1 di Belpoggio ed escludi la sua zona. }
  - id: closed
    title: { en: Keep trains off the line, it: Precludere la linea ai treni }
    command: line.close BEL B1
    clause: 7.1.5
    points: 15
    hint:
      en: Once 21301 is in Cerretino, select line point B1 of Belpoggio and put the line out of service.
      it: Quando il 21301 è a Cerretino, seleziona il punto di linea B1 di Belpoggio e metti il binario fuori servizio.
  - id: points
    title: { en: Make the way from track 1 to the line, it: Disporre il percorso dal binario 1 alla linea }
    command: point.move BEL 6 reverse
    clause: 7.1.3
    points: 10
    hint:
      en: A carrello path moves no points. Put point 6 reverse yourself.
      it: Il percorso carrelli non manovra i deviatoi. Disponi tu il deviatoio 6 rovescio.
  - id: path
    title: { en: Let the escort light the C, it: Permettere alla scorta di accendere la C }
    command: carrello.route BEL B1
    clause: 7.1.3
    points: 15
    hint: { en: At line point B1 command a carrello path., it: Dal punto di linea B1 comanda il percorso carrelli. }
  - id: path-consent
    title: { en: Let the escort give up the path, it: Permettere alla scorta di liberare il percorso }
    after: out
    before: path-freed
    command: carrello.release-consent BEL B1
    clause: 7.1.3
    points: 15
    hint:
      en: At line point B1 of Belpoggio consent to release the carrello path.
      it: Dal punto di linea B1 di Belpoggio dai il consenso alla liberazione del percorso carrello.
  - id: track-back
    title: { en: Have the station whole again, it: Riavere l'intera stazione }
    after: path-freed
    command: zone.restore BEL 1
    clause: 6.2.2.2
    points: 10
    hint: { en: Return zone 1 to traffic., it: Riattiva la zona 1. }
  - id: line-consent
    title: { en: Let the escort give up the line, it: Permettere alla scorta di liberare la linea }
    after: lifted
    before: line-freed
    command: line.release-consent CER A1
    clause: 7.1.3
    points: 15
    hint:
      en: The consent goes to the end where the escort is. Give it at line point A1 of Cerretino.
      it: Il consenso va dato dove si trova la scorta. Dallo dal punto di linea A1 di Cerretino.
  - id: reopened
    title: { en: Have the line ready for trains, it: Riavere la linea per i treni }
    after: line-freed
    command: line.reopen BEL B1
    clause: 2.2.3.4
    points: 10
    hint: { en: At line point B1 of Belpoggio return the line to service., it: Dal punto di linea B1 di Belpoggio rimetti il binario in servizio. }
penalties:
  - id: points-last
    title: { en: Commanding the path before setting its points, it: Comando del percorso prima di averne disposto i deviatoi }
    before: points
    command: carrello.route BEL B1
    clause: 7.1.3
    points: 10
  - id: reopened-early
    title:
      en: Trying to reopen the line with the carrello on it or bound for it
      it: Tentativo di riattivare la linea con il carrello in circolazione
    after: lit
    before: lifted
    command: line.reopen BEL B1
    attempted: true
    clause: 7.1.5
    points: 20
    fails: true
solution:
  - { give: zone.exclude BEL 1, after: request }
  - { give: line.close BEL B1, at: 1m, when: { CER/train/2: 21301, BEL/stretch/B1: free } }
  - give: point.move BEL 6 reverse
  - give: carrello.route BEL B1
  - { give: carrello.release-consent BEL B1, after: out }
  - { give: zone.restore BEL 1, after: path-freed }
  - { give: line.release-consent CER A1, after: lifted }
  - { give: line.reopen BEL B1, after: line-freed }
mistakes:
  - name: the path before the points, and the consent at the wrong end
    moves:
      - { give: zone.exclude BEL 1, after: request }
      - { give: line.close BEL B1, at: 1m, when: { CER/train/2: 21301, BEL/stretch/B1: free } }
      - give: carrello.route BEL B1
      - give: point.move BEL 6 reverse
      - { give: carrello.release-consent BEL B1, after: out }
      - { give: zone.restore BEL 1, after: path-freed }
      - { give: line.release-consent BEL B1, after: lifted }
    loses: [points-last, line-consent, reopened]
