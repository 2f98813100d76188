# What scripts/clauses-page.js cannot learn from the rules and the scenarios.
# A clause with `without` has neither commands nor scenarios, for that reason.
clauses:
  '1': { subject: "General conditions; the interlocking and the block that they presuppose" }
  '2.1': { subject: "Numbering", without: "A drawing convention. A plan names its elements freely." }
  2.2.1: { subject: "Yard devices" }
  2.2.2: { subject: "Freeing the hand keys" }
  2.2.3.1: { subject: "The tables of commands and controls" }
  2.2.3.2: { subject: "The DM's desk", without: "Its levers are the commands of 3.2.1 and 2.2.2." }
  2.2.3.3: { subject: "The key panel", without: "Its keys and devices are the commands of 6.1.2 and 7.1.4." }
  2.2.3.4: { subject: "Fuori servizio" }
  2.2.4: { subject: "Split crossovers", without: "Left to other rules. A plan can draw the two ends as separate points." }
  '2.3': { subject: "Equipment of permanent gates" }
  '3.1': { subject: "Families of regimes" }
  3.1.1.1: { subject: "Telecontrolled tracks; hand-worked points" }
  3.1.1.2: { subject: "Independence of the other tracks" }
  3.1.1.3: { subject: "Entering and leaving J" }
  3.1.1.4: { subject: "TP/J" }
  3.1.1.5: { subject: "AutA/J" }
  3.1.1.6: { subject: "Mixed block" }
  3.1.1.7: { subject: "Independence for stabling" }
  3.1.2: { subject: "SPT" }
  3.1.3: { subject: "EDCO" }
  3.1.4: { subject: "TP/EDCO" }
  3.1.5: { subject: "AutA/EDCO" }
  3.1.6.1: { subject: "Where to adopt J-DL", without: "A planning choice. A PdS has it when it is given dmTracks." }
  3.1.6.2: { subject: "The ambits of J-DL" }
  3.1.6.3: { subject: "Entering and leaving J-DL" }
  3.1.7: { subject: "SP and SPI" }
  3.1.8: { subject: "TP/NC" }
  3.2.1: { subject: "Changing regime" }
  3.2.2: { subject: "Granting MD" }
  3.2.3: { subject: "Working in J-DL" }
  3.2.4: { subject: "Stabling" }
  3.2.5: { subject: "Rusty rails", without: "A matter for the operating plan and local instructions." }
  3.2.6: { subject: "Derailers" }
  4.1.1: { subject: "A branch under another DCO" }
  4.1.2: { subject: "A branch under a Dirigente Unico" }
  4.1.3: { subject: "A spola" }
  4.1.4: { subject: "Other branches", without: "One with block on its first stretch is described as under another DCO." }
  4.2.1: { subject: "Working with another DCO", without: "Left to local instructions." }
  4.2.2: { subject: "Working with a Dirigente Unico" }
  4.2.3: { subject: "Working a spola" }
  5.1.1: { subject: "The look of the lights", without: "Hardware. The console draws them in their colours." }
  5.1.2: { subject: "The DCO's commands" }
  5.1.3.1: { subject: "Steady lights" }
  5.1.3.2: { subject: "Flashing lights" }
  5.1.3.3: { subject: "Inhibiting them" }
  5.1.3.4: { subject: "In a staffed PdS" }
  5.1.3.5: { subject: "Direction boards", without: "Signs." }
  5.1.3.6: { subject: "Blue point lights" }
  5.2.1.1: { subject: "Driving on a steady light", without: "A duty of the driver." }
  5.2.1.2: { subject: "Driving on a flashing light; the routing order" }
  5.2.1.3: { subject: "Releasing afterwards" }
  6.1.1: { subject: "What a zone is" }
  6.1.2: { subject: "Zone keys and TI" }
  6.1.3: { subject: "Zones in J" }
  6.1.4: { subject: "Zones in SPT and EDCO" }
  6.1.5: { subject: "Zones in J-DL" }
  6.2.1: { subject: "Which zones a repair needs" }
  6.2.2: { subject: "Possessions in J" }
  6.2.3: { subject: "Possessions in SPT and EDCO" }
  6.2.4: { subject: "Possessions in J-DL" }
  6.2.5: { subject: "Possessions under a permanent route" }
  7.1.1: { subject: "Where the C lights are" }
  7.1.2: { subject: "The extent of a movement" }
  7.1.3: { subject: "The operator's commands" }
  7.1.4: { subject: "The escort's devices" }
  7.1.5: { subject: "Lighting the C" }
  7.1.7: { subject: "Towards a branch" }
  '7.2': { subject: "Whose a lit C is" }
  7.2.1: { subject: "Movements in a PdS" }
  7.2.2: { subject: "Passing a C that is out", without: "A spoken authorisation under other rules." }
  7.2.3: { subject: "On a branch" }

commandRows:
  Routes, by name or by their two ends: [route.set]
  Single points: [point.move]
  Single crossings: [crossing.close, crossing.open]
  A crossing over a station track: [crossing.release, crossing.restore]
  Manual locking (Tb): [degraded.steady, degraded.cancel]
  Flashing avanzamento or avvio: [degraded.flashing]
  Destruction, and the release of degraded lockings: [route.destroy]
  Emergency release: [route.release]
  Artificial release (TlD), with its procedure and digits: [route.force-release, command.confirm, command.cancel]
  MD: [hand-operation.grant, hand-operation.revoke]
  Fermadeviatoi: [hand-lock.grant, hand-lock.revoke]
  RTB exclusion: [rtb.exclude, rtb.restore]
  Inhibition: [signals.inhibit, signals.allow]
  Staffing and unstaffing, also as a gate from J-DL: [regime.consent]
  Permanent route: [permanent-route.set, permanent-route.remove]
  Consent at a gate: [departure.consent, departure.withdraw]
  Inversion: [block.request, block.consent]
  TbBA: [block.emergency-consent]
  Tsm: [code.remove, code.restore]
  Fuori servizio: [line.close, line.reopen]
  Tbfs: [line.emergency-close]
  Consent to release the fuori servizio: [line.release-consent]
  Carrello path: [carrello.route, carrello.release-consent]
  Zones: [zone.exclude, zone.restore]
  Point heating: [heating.switch]
  Platform lighting: [lighting.switch]
  Independence for stabling: [stabling.confirm, stabling.remove]
  TlBca and its cancellation, also on a branch: [block.reset, command.cancel]
  Request into the DM's ambit: [route.request]

controlRows:
  Staffed, unstaffed, J-DL, DCO excluded, permanent route: [regime]
  Inhibition: [inhibition]
  Destruction or release pending: [waiting, carrello]
  Signals at stop or clear, telecontrolled or not; distant signals: [signal, lamp]
  Degraded signals; manual and flashing lockings: [degraded, manual-locking]
  Points, and their oil: [point, oil]
  Fermadeviatoi and hand devices: [hand-lock, point-key, hand-operation]
  Crossings closed, open and locked; road lights: [crossing, crossing-lock, road-lights]
  Routes registered; their origin locked, their end free: [route, locking]
  Carrello paths and their devices: [carrello]
  Track circuits, block sections, the whole stretch: [circuit, stretch]
  Orientation and inversion: [block, block-request]
  Annuncio treni: [announcement]
  RTB: [rtb, rtb-link]
  Power: [power]
  Alarms of points, crossings, line equipment and block posts: [alarm, rockfall]
  Fuori servizio and its stabilisation: [line]
  Coding: [code]
  Zones and keys: [zone, key]
  Independence for stabling: [stabling]
  Derailers: [shoe]
  A branch under another DCO: [branch-arrival, branch-consent, branch-inhibition, block, line]
  A branch under a Dirigente Unico: [announcement, lever-white]
  Requests across ambits: [request, consent]

notSoftware:
  - Subways, point machines and the make of the interlocking (1).
  - Telephones, their switching between the PdS and the centre, and call signals (2.2.1, 2.3.1, chapter 3).
  - Boards, point indicators and number plates (2.2.1, 5.1.3.5, 5.1.3.6).
  - What people ascertain, agree by word of mouth or write on forms. Giving the command attests it.
  - What a driver or an escort does once a light allows a movement (5.2.1, 7.2.1.2).

notModelled:
  - Automatic half-barrier crossings and their alarms (1), crossings watched by television (5.1.3.1.1), and the function that takes a crossing out of service for work (6.2.1). A coded first section is taken to lose its code when its crossing is open, so its signal may bear a P (1).
  - Split tracks, and the release of a departure with its track partly occupied (1).
  - A link to the telephones and radios, to record every call unasked (1). [Voice recordings](voice.md) are made in the console, or uploaded.
  - Direction indicators and the arrow of a right-hand signal (5.1.3.1.2, 5.1.3.2.3).
  - Flashing lights in a staffed PdS, which need a special authorisation (5.1.3.2).
  - Which home signals have a Tz lever, and which line point of a post without starting signals takes the carrello command (5.1.3.4, 7.1.5). Every station's home signal has one, and either line point will do.
  - A separate stabilisation device on the key panel (7.1.4). One command stands for both.
  - The DM holding a point by its individual lever for a maintainer (6.2.3.1). The maintainer takes its hand key.
  - Shunting signals. A shunting route is the way of a train route, locked.
  - Overhead line zones, and their keys at a permanent gate (2.3.2, 6.1.2.2).
  - A maintainer changing between TP/EDCO and J on the DCO's registered authorisation, and the registered confirmation of EDCO and its permanent route (3.2.1). The levers are the DM's, and the record keeps each change.
  - A permanent route that covers a branch with no straight way clear of the running lines (3.1.4). Its routes then need a DCO or a DM.
  - That the centre cannot tell whether a spola is free (4.2.3.1). It shows the device as a circuit.
  - The spola device's own circular (4.1.3). With the device excluded the signal stays at stop.
  - Trains on a branch beyond its one circuit, and movements on written orders alone (4.2.2.4).
  - The limits of what a TP/NC place reports (3.1.8.1). It shows every element, as any PdS does.
  - The procedure digits and relays of TlD, and a TlBca under way, as controls. They are the confirmation of a safe command, which its giver sees and the record keeps.

garbled:
  - In the table of commands several rows have lost their alignment. A row with two marks is read as a simple command and a protected one, the protected one being whichever lifts a protection. So MD, the RTB exclusion and the flashing light are protected when given; the inhibition, the permanent route, the fuori servizio and Tsm when removed.
  - Its marks for safe commands have slipped. TlD and TlBca are safe, and the confirmation of independence is simple, as 3.1.1.7 says.
  - Its notes are numbered one off from their calls, and the last repeats TlBca where the row is Tbfs. Both are safe with crossings on the line and protected without; here both are always safe.
  - TbBA has a single mark, but overrides a safety condition, so it is protected. One table keeps it to coded block and the other to any automatic block; it is allowed with any.
  - The summary table gives single points and fermadeviatoi to J alone, and the text allows those off the corretto tracciato under a permanent route. The text is followed.
  - The summary table allows no exclusion on the corretto tracciato under a permanent route, and 6.1.3 allows its tracks. The text is followed.
  - In the J-DL table the mark for "either" belongs to the destruction of routes, on the row below it. The row for zones has swallowed the one for degraded signals, whose note 3 stands beside MD; "cannot be activated" belongs to MD. All three are refused. Fermadeviatoi in the DM's ambit are the DM's.
  - Its last rows have lost their columns. By 3.1.6.2 the consent to release the fuori servizio is the DCO's; a branch's fuori servizio, shunting routes and the RTB exclusion are the DM's.
  - The key called "TP" in 6.1.2.1 and 7.1.5 is TI, and "SPP" in 5.1.3.4 is SPI. The scan has no heading 7.1.6, so its two lists are cited as 7.1.5.
  - The diagrams of lever positions did not survive. The order of regimes is taken from 3.1.1.3, 3.1.3 and 3.1.6.3.

# The other sources, by the name that cites them. `tests` are files under test/, each of which cites the clause.
sources:
  All. 2:
    about: The second Allegato of Disp. 52/2001, on [messages](messages.md) and the [data entered for traffic regulation](running-data.md).
    clauses:
      '1.1': { subject: "What messaging is", without: "A definition." }
      '1.2': { subject: "Access; searching" }
      2.1.1: { subject: "Numbers, addressees, signature", tests: [messages/properties] }
      2.1.2: { subject: "Transmission" }
      2.1.3: { subject: "Confirmation, the overdue alarm, the transmission report" }
      2.1.4: { subject: "Cancelling a draft" }
      2.2.1: { subject: "Extra, supplementary and light-engine trains", tests: [messages/trains] }
      2.2.2: { subject: "Cancellation, merging, substitution, running days", tests: [messages/trains] }
      2.2.3: { subject: "Different use of stock", tests: [messages/trains] }
      2.2.4: { subject: "Added and dropped stops", tests: [messages/trains] }
      2.3.1: { subject: "Open messages" }
      2.3.2: { subject: "Prescription assignments" }
      2.3.3: { subject: "Sudden slowdowns, lowered pantographs, speed limits" }
      '3.1': { subject: "Interruptions", tests: [messages/trains] }
      '3.2': { subject: "Composition", tests: [messages/trains] }
      '3.3': { subject: "Exceptional loads" }
      '3.4': { subject: "Dangerous goods" }
      '3.5': { subject: "Entering slowdowns and speed limits", tests: [messages/trains] }
    notSoftware:
      - The circular that still announces changed running days (2.2.2).
    notModelled:
      - Several DCOs for one message (2.1.3). An area has one, and a message stays within its area.
      - A printer at each post (2.1.2, 2.1.3). The console prints when it is asked to.
      - Composition acquired from a neighbouring system (3.2).
      - Notices of exceptional loads and dangerous goods to the posts, which the text withholds until they are validated (3.3, 3.4).
  All. 3:
    about: The third Allegato of Disp. 52/2001, on the succession of trains and the [describer](describer.md).
    clauses:
      '1.1': { subject: "The train describer", tests: [rules/describer, console/train-lists] }
      '1.2': { subject: "Acquiring numbers", tests: [rules/describer] }
      '1.3': { subject: "Route selection and the train graph", tests: [dispatch/planning, train-graph/graph] }
      '1.4': { subject: "The Lista Treni", tests: [succession/lists, succession/running, console/train-lists] }
      '2.1': { subject: "Reading the succession from the describer and the list" }
      '2.2': { subject: "Supplementary trains keep their numbers", tests: [rules/describer] }
      '2.3': { subject: "The list of arrivals", tests: [succession/lists, succession/running, console/train-lists] }
      '2.4': { subject: "The list of departures", tests: [succession/lists, succession/running, console/train-lists] }
      '2.5': { subject: "Unknown trains", tests: [rules/describer] }
      '2.6': { subject: "Failure of the describer" }
    notSoftware:
      - Making sure of an unknown train before numbering it (2.5), and drawing the graph by hand during a failure (2.6).
  IEAT:
    about: Ferrovienord's instruction for the onboard equipment. Articles 28 to 46 repeat 9 to 27 for an SSB that also has SSC.
    clauses:
      '1': { subject: "RSC: scope", without: "An introduction." }
      '2': { subject: "RSC: the equipment", without: "Hardware." }
      '3': { subject: "The codes and their speeds", tests: [simulator/supervision] }
      '4': { subject: "Logical and illogical sequences", tests: [simulator/supervision] }
      '5.1': { subject: "Tests before departure", without: "For RSC that stands alone, which is not modelled." }
      '5.2': { subject: "RSC on the move; PRE", tests: [simulator/supervision] }
      '5.3': { subject: "Signals at stop; absence of code" }
      '5.4': { subject: "Excluding RSC for a failure of the block" }
      '6': { subject: "Failure of RSC that stands alone", without: "Not modelled. RSC is always a function of the SSB." }
      '7': { subject: "The Vigilante", tests: [simulator/supervision] }
      '8': { subject: "Running with a failed Vigilante" }
      '9': { subject: "What SCMT supervises, and how it intervenes", tests: [simulator/supervision] }
      '10': { subject: "SCMT: the equipment", without: "Hardware. The cab page draws its lamps and buttons." }
      '11': { subject: "Its modes, by the line's equipment", tests: [simulator/modes] }
      '12': { subject: "What each mode enforces" }
      '13': { subject: "Switching it on and off", without: "A duty of the driver." }
      '14': { subject: "Isolating it", tests: [simulator/procedures] }
      '15': { subject: "SCMT coming in and dropping out", tests: [simulator/modes] }
      '16': { subject: "Excluding SCMT", tests: [simulator/procedures] }
      '17': { subject: "Switching RSC on and off" }
      '18': { subject: "Excluding RSC", tests: [simulator/procedures] }
      '19': { subject: "Train data" }
      '20': { subject: "Manovra" }
      '21.1': { subject: "Running after a failure", without: "Its 50 km/h is that of 25.1 and 26.10." }
      '21.2': { subject: "What the route book shows", without: "The line file says what each stretch has." }
      '21.3': { subject: "Keeping the SSB on", without: "A duty of the driver." }
      '21.4': { subject: "No exclusion without an order" }
      '21.5': { subject: "Prescriptions are still given" }
      '21.6': { subject: "Slowdowns", tests: [simulator/supervision] }
      '21.7': { subject: "INFILL", tests: [simulator/supervision] }
      '21.8': { subject: "Running without the Vigilante" }
      '21.9': { subject: "Starting from beyond the signal", without: "Not modelled." }
      '21.10': { subject: "The VMC", tests: [simulator/modes] }
      '21.11': { subject: "Starting in Predisposizione", tests: [simulator/modes] }
      '22': { subject: "Taking over a vehicle", without: "A duty of the driver." }
      '23': { subject: "Shunting" }
      '24': { subject: "When train data are entered" }
      '25': { subject: "Driving in each mode" }
      '26': { subject: "No departure from the origin with a failed SSB" }
      '26.1': { subject: "The emergency brake" }
      '26.2': { subject: "After a braking for an onboard fault" }
      '26.3': { subject: "Examples of messages", without: "Missing from the scan." }
      '26.4': { subject: "Exclusion for an onboard fault; a signal that keeps changing", tests: [simulator/procedures] }
      '26.5.1': { subject: "Asking for Supero Rosso", tests: [simulator/procedures] }
      '26.5.2': { subject: "Implicit authorities", tests: [simulator/procedures] }
      '26.5.3': { subject: "Its 12 seconds and 30 km/h", tests: [simulator/supervision] }
      '26.5.4': { subject: "Where it is needed" }
      '26.6': { subject: "Orders to exclude SCMT", tests: [simulator/procedures] }
      '26.7': { subject: "Orders to exclude RSC", tests: [simulator/procedures] }
      '26.8': { subject: "Ground faults and their repair" }
      '26.8.1': { subject: "A lost PI", tests: [simulator/procedures] }
      '26.8.2': { subject: "A train trip", tests: [simulator/procedures] }
      '26.8.3': { subject: "The restart and its prescription" }
      '26.8.4': { subject: "An unmanaged slowdown", tests: [simulator/procedures] }
      '26.9': { subject: "A fault that does not brake" }
      '26.10': { subject: "Failures of the SSB", tests: [simulator/procedures] }
      '26.11': { subject: "SCMT failing to come in" }
      '26.12': { subject: "Restart without a code" }
      '27': { subject: "End of service" }
      '28': { subject: "The SSB with SCMT and SSC: what it supervises", tests: [simulator/supervision] }
      '29': { subject: "SSC: the equipment", without: "Hardware." }
      '30': { subject: "Its modes, which a train reports" }
      '31': { subject: "What each mode enforces" }
      '32': { subject: "Switching it on and off", without: "A duty of the driver." }
      '33': { subject: "Isolating it" }
      '34': { subject: "SCMT coming in and dropping out" }
      '35': { subject: "Excluding SCMT" }
      '36': { subject: "Switching and excluding RSC" }
      '37': { subject: "SSC coming in, dropping out and being excluded", tests: [simulator/modes] }
      '38': { subject: "Train data" }
      '39': { subject: "Manovra" }
      '40': { subject: "Particular rules, as in 21" }
      '41': { subject: "Taking over a vehicle", without: "A duty of the driver." }
      '42': { subject: "Shunting" }
      '43': { subject: "When train data are entered" }
      '44': { subject: "Driving in each mode" }
      '45': { subject: "No departure from the origin without the line's protection" }
      '45.1': { subject: "The emergency brake" }
      '45.2': { subject: "A braking for RSC left on or off", without: "Not modelled." }
      '45.3': { subject: "Examples of messages", without: "Left to the vehicle's manual." }
      '45.4': { subject: "Exclusion for an onboard fault, and the notices down the line" }
      '45.5': { subject: "Supero Rosso, also under SSC" }
      '45.6': { subject: "Orders to exclude SCMT" }
      '45.7': { subject: "Orders to exclude RSC" }
      '45.8': { subject: "Orders to exclude SSC" }
      '45.9.1': { subject: "Restart after a lost PI, a trip or error 44" }
      '45.9.2': { subject: "SSC taking over", tests: [simulator/procedures] }
      '45.10': { subject: "Faults that do not brake" }
      '45.11': { subject: "Failures of the SSB" }
      '45.12': { subject: "SCMT or SSC failing to come in" }
      '45.13': { subject: "The vehicle's log book", without: "Paperwork." }
      '45.14': { subject: "Restart without a code" }
      '46': { subject: "End of service" }
      '47': { subject: "The speed display" }
      '48': { subject: "The event recorder" }
    notSoftware:
      - Aerials, beacons, displays, seals and cocks (2, 10, 29).
      - A second person in the cab when the Vigilante has failed (8.3, 21.8), and the choice of a place to change a vehicle (47.2, 48.2).
      - Log books, and what a driver tells the railway undertaking (26.2, 26.10.6, 45.13).
    notModelled:
      - RSC that is not part of an SSB (5.1, 5.2.2, 6), the acknowledgement of a lower code (5.2.1), and the braking for RSC left on or off (21.4.2, 45.2).
      - The speeds of code 270, which are in another book, and the lower speeds of code 120 under some aspects (3.2, 3.3).
      - The aspect red-yellow-yellow (5.3.4). The centre takes the driver's word for it.
      - Signals that protect only level crossings (26.5.1 b, 26.8.3 c). A block signal with crossings beyond it stands for them.
      - A driver's cab that is not at the front (12.1, 19.3, 31.1), and the train data for the kind of train and of slowdown (19.2).
      - Starting from beyond the signal, and beacons that stand before or after theirs (21.9, 26.5.3).
      - The AG, and lines without a DCO, where a call from the open line goes to the next station (26.8.1).
      - Telephone block, and the notices that go with it (26.6, 45.4.1). Notices down the line go to every post at once, not from each to the next.
      - The codes of place and stretch that come with errors 37 and 39 (26.8.1). The describer and the km place the fault.
      - Slowdowns within a PdS (26.8.4).
    garbled:
      - The scan lacks the end of 26.2, 26.3 and all but the last lines of 26.4.1. Its twin, 45.4.1, is followed.
      - In table 3.3 the rows for codes 120 and 75 are garbled, and 75 appears twice. Its 30 km/h is read as that of code 120 under a steady yellow-green, and its 40 km/h as that of code 75 on every grade.
      - In table 3.2 the figure for code 120 under a steady yellow-green is lost. It is not needed, since the centre does not tell the aspects apart.
  SRS SCMT:
    about: Chapter 6 of RFI's requirements for SCMT. It is about supervision on board, so it is the simulated SSB that follows it.
    clauses:
      '6.0': { subject: "Introduction", without: "Scope and terms." }
      '6.1': { subject: "Signals", tests: [simulator/supervision] }
      '6.2': { subject: "The release speed", tests: [simulator/supervision] }
      '6.3': { subject: "Train trip", tests: [simulator/supervision, simulator/procedures] }
      '6.4': { subject: "Signals that continue a route", without: "Not modelled." }
      '6.5': { subject: "A short or partly occupied track", without: "Not modelled." }
      '6.6': { subject: "Buffer stops", tests: [simulator/supervision] }
      '6.7': { subject: "Reserved", without: "Empty in the source." }
      '6.8': { subject: "Diverging routes", tests: [simulator/supervision] }
      '6.9': { subject: "Line speed", tests: [simulator/supervision] }
      '6.10': { subject: "Braking grade and gradient", tests: [simulator/supervision] }
      '6.11': { subject: "Slowdowns", tests: [simulator/supervision] }
      '6.12': { subject: "Other speed reductions", without: "Not modelled apart from slowdowns." }
      '6.13': { subject: "Entering and leaving a fitted line", tests: [simulator/modes] }
      '6.14': { subject: "Wrong-line running", without: "Every line here is signalled both ways." }
      '6.15': { subject: "Supero Rosso", tests: [simulator/supervision] }
      '6.16': { subject: "Checking that RSC is switched on and off", without: "Not modelled. The simulated SSB switches it by itself." }
      '6.17': { subject: "Spot protection on an unfitted line", without: "Not modelled." }
      '6.18': { subject: "Wagon load limits", without: "Empty in the source." }
      '6.19': { subject: "Coded lines with closely spaced signals", without: "Not modelled." }
      '6.20': { subject: "INFILL", tests: [simulator/supervision] }
      '6.21': { subject: "Change of carrier frequency", without: "Empty in the source." }
      '6.22': { subject: "Commissioning", without: "A matter of installation." }
      '6.23': { subject: "Boundaries with level 2", tests: [simulator/supervision, simulator/modes] }
      '6.24': { subject: "Diagnostic appointments between beacons", without: "Not modelled. A lost PI is an injected fault." }
      '6.25': { subject: "Appointments by signalling distance", without: "Not modelled." }
      '6.26': { subject: "Changes of mode", tests: [simulator/modes] }
      '6.27': { subject: "RSC within SCMT", tests: [simulator/supervision] }
      '6.28': { subject: "The Vigilante", tests: [simulator/supervision] }
      '6.29': { subject: "Boundaries with SSC", tests: [simulator/modes] }
      '6.30': { subject: "Trials of ETCS level 1", without: "Left open by the source." }
      '6.31': { subject: "Trials of level 2 on conventional lines", without: "Left open by the source." }
    notSoftware:
      - Where beacons are laid, how they are doubled, and how a line is commissioned.
    notModelled:
      - Telegrams, odometry and its recalibration. The simulated SSB reads the line and the signals.
      - The real braking model, which is in other volumes. [Ours](simulated-ssb.md#braking-model) stands in for it.
      - Most of the worked cases and degraded cases under each heading. A test shows the function, not each of its requirements.
  Disp. 6/2003:
    about: RFI's first driving rules for SCMT. A line may choose its ceilings instead of the IEAT's.
    clauses:
      '1': { subject: "Lines with train protection", without: "An introduction." }
      '2': { subject: "Leaving the cab; keeping the equipment on", without: "Duties of the driver." }
      '3': { subject: "Protecting a stopped train", without: "A duty of the crew." }
      '4': { subject: "The modes and their ceilings", tests: [simulator/modes] }
    notSoftware:
      - The description of the equipment, and how it is switched on (4).
    notModelled:
      - A banking locomotive and its 80 km/h, and the uncoded tracks where supervision stops below 60 km/h (4).
    garbled:
      - The scan is a part of the whole, and ends within point 5 of the annex that article 4 inserts. Its table gives no ceiling for SCMT without RSC, so the IEAT's 150 km/h is kept.
  Prescrizione ETCS/SCMT:
    about: RFI's rules for three types of SSB at the boundaries of level 2.
    clauses:
      'a.1': { subject: "First type: level at the start; Modo UN", tests: [simulator/procedures] }
      'a.2': { subject: "Leaving level 2 at stop", tests: [simulator/supervision] }
      'a.3': { subject: "Excluding SCMT at the boundary", tests: [simulator/procedures] }
      'a.4': { subject: "STM not available", tests: [simulator/procedures] }
      'a.5': { subject: "Manovra", without: "A duty of the driver." }
      'a.6': { subject: "The self-test", tests: [simulator/procedures] }
      'b.1': { subject: "First-phase type: switching on", without: "A duty of the driver." }
      'b.2': { subject: "Level at the start" }
      'b.3': { subject: "Leaving level 2, at 60 km/h", tests: [simulator/supervision, simulator/modes] }
      'b.4': { subject: "Entering level 2 at stop" }
      'b.5': { subject: "SCMT that stays in" }
      'b.6': { subject: "Manovra", without: "A duty of the driver." }
      'c.1': { subject: "Third type: level at the start" }
      'c.2': { subject: "Leaving level 2 at stop", tests: [simulator/supervision] }
      'c.3': { subject: "Entering level 2 at stop" }
      'c.4': { subject: "Manovra", without: "A duty of the driver." }
    notSoftware:
      - Which display takes the data or the request for Manovra, and the entries in the log book.
    notModelled:
      - Level 2 itself. There is no radio block centre, and its stretches have ordinary signals and block sections.
      - The first type entering level 2 past a signal at stop, which the source does not cover. It is given both operations.
