# yaml-language-server: $schema=../schema/vocabulary.schema.json
# The names, and their mapping onto each source's classes, are model-labelled.
formatVersion: 1
machines:
  copier: Copier
  office-printer: Office printer or fax
  typewriter: Typewriter
  ticket-machine: Cash or ticket machine
  projector: Projector
  measuring-instrument: Measuring instrument
  medical-equipment: Medical equipment
  kitchen-appliance: Kitchen appliance
  vacuum-cleaner: Vacuum cleaner or sweeper
  sewing-machine: Industrial sewing machine
  sewing-machine-domestic: Domestic sewing machine
  washing-machine: Washing machine
  dryer: Dryer
  belt-conveyor-light: Belt conveyor for light loads
  belt-conveyor-heavy: Belt conveyor for ore, coal or sand
  apron-conveyor: Apron or pan conveyor
  screw-conveyor: Screw conveyor
  bucket-elevator: Bucket elevator
  lift: Lift
  hoist: Hoist or crane
  excavator: Excavator
  packaging-machine: Packaging machine
  robot: SCARA robot
  liquid-mixer: Mixer for liquids
  viscous-mixer: Mixer for cement or viscous matter
  clay-mixer: Clay mixer
  bakery-machine: Bakery machine or dough mixer
  granulator: Granulator
  centrifuge: Industrial centrifuge
  drum-screen: Drum or plain screen
  vibrating-screen: Vibrating screen
  hammer-mill: Hammer mill
  ball-mill: Ball or rod mill
  lathe: Lathe
  drill-press: Drill press
  grinder: Grinding machine
  milling-machine: Milling machine
  planer: Metal planer
  shaper: Shaper
  punch-press: Punch press
  injection-moulder: Injection moulding machine
  wire-machine: Wire drawing or stranding machine
  rubber-machine: Rubber calender or extruder
  wood-lathe: Wood lathe
  band-saw: Band saw
  circular-saw: Circular saw
  sawmill: Sawmill
  paper-machine: Paper machine
  pulp-beater: Pulp beater
  paper-cutter: Paper cutter or folder
  printing-machine: Printing press
  warping-machine: Warping machine
  spinning-machine: Spinning or twisting machine
  loom: Loom
  centrifugal-pump: Centrifugal pump
  gear-pump: Gear pump
  piston-pump: Piston pump
  centrifugal-compressor: Centrifugal compressor
  rotary-compressor: Rotary or screw compressor
  piston-compressor: Piston compressor
  fan: Centrifugal or exhaust fan
  mine-fan: Mine or axial fan
  generator: Generator or exciter
drivers:
  ac-motor: Squirrel-cage AC motor, normal torque, 4 poles
  ac-motor-2-pole: Squirrel-cage AC motor, normal torque, 2 poles
  ac-motor-6-pole: Squirrel-cage AC motor, normal torque, 6 poles
  ac-motor-8-pole: Squirrel-cage AC motor, normal torque, 8 poles
  ac-motor-high-torque: Induction motor, high torque or high slip
  single-phase-motor: Single-phase AC motor
  slip-ring-motor: Slip-ring motor, 4 poles
  slip-ring-6-pole: Slip-ring motor, 6 poles
  slip-ring-8-pole: Slip-ring motor, 8 poles
  synchronous-motor: Synchronous motor, normal torque
  synchronous-high-torque: Synchronous motor, high torque
  dc-shunt: DC motor, shunt wound
  dc-compound: DC motor, compound wound
  dc-series: DC motor, series wound
  stepper-motor: Stepper motor
  servo-motor: Servo motor
  spindle-motor: Spindle motor
  engine-1: Engine, 1 cylinder
  engine-2-4: Engine, 2 to 4 cylinders
  engine-5-7: Engine, 5 to 7 cylinders
  engine-8: Engine, 8 or more cylinders
  hydraulic-motor: Hydraulic motor
  line-shaft: Line shaft or clutch
