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
  - Voice recording (1).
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
