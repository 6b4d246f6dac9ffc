packages:
  - apps/*
  - packages/*

# Any script installs first, so it works as the first command in a fresh clone.
verifyDepsBeforeRun: install

allowBuilds:
  '@swc/core': false
  esbuild: false
  node: true

permissions:
  tsdown:
    skills: false
