- id: unwart
  name: unwart
  description: Convert Python 2 code to Python 3
  entry: unwart --write --quiet
  language: node
  types: [python]
  require_serial: true
- id: unwart-check
  name: unwart --check
  description: Fail if any Python 2 code, or any finding, is left
  entry: unwart --check
  language: node
  types: [python]
  require_serial: true
- id: unwart-audit
  name: unwart audit
  description: Fail if Python 3 code has a leftover of Python 2
  entry: unwart audit --quiet
  language: node
  types: [python]
  require_serial: true
