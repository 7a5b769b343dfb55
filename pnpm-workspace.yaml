packages:
  - packages/*
  - apps/*
onlyBuiltDependencies:
  - esbuild
# The integrations name their hosts as optional peers, which pnpm would install here too.
autoInstallPeers: false
peerDependencyRules:
  # react-markdown's, which only tests use, and they are not type-checked.
  ignoreMissing:
    - "@types/react"
