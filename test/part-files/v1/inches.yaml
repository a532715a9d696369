standard: ASME Y14.5
unit: in
features:
  - { id: holes, kind: furo, size: 2X .250 +.003/-.000, frames: ['position|dia .014 (M)'] }
