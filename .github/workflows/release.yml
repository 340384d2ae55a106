# A tag like v1.2.3 becomes a release with the package and the one script.
# It goes to npm only if the repository has the secret NPM_TOKEN.
name: Release
on:
  push:
    tags: ["v*"]
permissions:
  contents: read
jobs:
  build:
    runs-on: ubuntu-latest
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v7
      - name: Check that the tag is the package's version
        run: test "$GITHUB_REF_NAME" = "v$(node -p 'require("./package.json").version')"
      - run: npm test -- smoke # Builds both files, and opens the site in a browser.
      - run: mkdir files && cp site/disk-depth.tgz dist/disk-depth.js dist/disk-depth-math.js files
      - uses: actions/upload-artifact@v7
        with:
          name: files
          path: files
  release:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    env:
      PUBLISHES: ${{ secrets.NPM_TOKEN != '' }}
    steps:
      - uses: actions/download-artifact@v8
        with:
          name: files
      - run: gh release create "$GITHUB_REF_NAME" disk-depth.tgz disk-depth.js disk-depth-math.js --verify-tag --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
      - if: env.PUBLISHES == 'true'
        uses: actions/setup-node@v7
        with:
          node-version: 24
      - if: env.PUBLISHES == 'true'
        run: |
          npm config set "$(npm config get registry | sed 's/^https://'):_authToken" "$NPM_TOKEN"
          npm publish ./disk-depth.tgz
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
