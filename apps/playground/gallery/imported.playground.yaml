version: v2.1.0
date: '2024-02-29'
channel: stable
assets:
  - app-linux.tar.gz
  - app-macos.zip
