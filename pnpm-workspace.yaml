packages:
  - packages/*
  - apps/*

allowBuilds:
  '@vscode/vsce-sign': false
  esbuild: false
  keytar: false
  unrs-resolver: false
