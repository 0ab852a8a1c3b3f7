packages:
  - packages/*
  - apps/*
  - '!apps/examples'
  - '!apps/runtimes'

allowBuilds:
  '@vscode/vsce-sign': false
  esbuild: false
  keytar: false
  unrs-resolver: false
