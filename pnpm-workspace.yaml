packages:
  - packages/*
  - apps/*
  - '!apps/runtimes'

allowBuilds:
  '@vscode/vsce-sign': false
  esbuild: false
  keytar: false
  unrs-resolver: false
