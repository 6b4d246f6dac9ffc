packages:
  - apps/*
  - packages/*
  - packages/e2e/projects/*

# Any script installs first, so it works as the first command in a fresh clone.
verifyDepsBeforeRun: install

allowBuilds:
  '@parcel/watcher': false
  '@swc/core': false
  bun: false
  deno: false
  es5-ext: false
  esbuild: false
  node: true
  workerd: false

permissions:
  tsdown:
    skills: false
