# The part that mates with flange.json: four pins and a spigot, in the same coordinates.
formatVersion: 1
name: Cover
features:
  - { id: face, kind: plane, datum: A, at: [[0, 0, 0]], direction: [0, 0, 1] }
  - { id: spigot, kind: pin, datum: B, size: Ø10 h9, at: [[0, 0]], length: 8 }
  - id: pins
    kind: pin
    size: 4x Ø7.9 0/-0.1
    length: 8
    at: { grid: { columns: 2, rows: 2, pitch: [32, 32], origin: [-16, -16] } }
    frames: ['position|dia 0.1(M)|A|B(M)']
