packages:
  - packages/*
  - tooling/*

verifyDepsBeforeRun: install

# Neither install script has anything to do: esbuild's binary comes in a package of its own.
allowBuilds:
  esbuild: false
  protobufjs: false

# The interop suite runs these dependents, unmodified, on our packages.
overrides:
  abraxas>gearman-packet: link:packages/gearman
  multibuffer-stream>multibuffer: link:packages/multibuffer
  mux-dmx>multibuffer: link:packages/multibuffer
