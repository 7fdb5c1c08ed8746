packages:
  - packages/*
  - tooling/*

verifyDepsBeforeRun: install

# None of these install scripts has anything to do: the binaries come in packages.
allowBuilds:
  "@parcel/watcher": false
  "@serialport/bindings-cpp": false
  unrs-resolver: false
  esbuild: false
  protobufjs: false

# The interop suite runs these dependents, unmodified, on our packages.
overrides:
  abraxas>gearman-packet: link:packages/gearman
  multibuffer-stream>multibuffer: link:packages/multibuffer
  mux-dmx>multibuffer: link:packages/multibuffer
  # xbee-api names a fork's tarball on GitHub. This is the original, from npm.
  xbee-api>buffer-reader: 0.1.0
