import type { Configuration, FileSet } from 'electron-builder'

export const WINDOW_COMMAND = 'terzina-app'

/** The files of a package that cannot be bundled. From resources/node_modules both the window and the command find it. */
const unbundled = (name: string, files: string[]): FileSet => ({
  from: `node_modules/${name}`,
  to: `node_modules/${name}`,
  filter: ['package.json', 'LICENSE*', ...files],
})

const sqlite = (system: string): FileSet => unbundled('better-sqlite3', ['lib/**', `prebuilds/${system}-\${arch}.node`])
const onnx = (system: string): FileSet =>
  unbundled('onnxruntime-node', ['dist/*.js', `bin/napi-v6/${system}/\${arch}/**`])
const shellCommand: FileSet = { from: 'build/package/terzina.sh', to: 'bin/terzina' }

export const configuration: Configuration = {
  appId: 'org.terzina.Terzina',
  copyright: 'Terzina is free software, under the GNU General Public License, version 3 or later.',
  icon: 'resources/icons/terzina.png',
  directories: { output: 'release', buildResources: 'build/package' },
  artifactName: '${name}-${version}-${os}-${arch}.${ext}',
  publish: null,
  extraMetadata: { desktopName: 'terzina.desktop' },

  files: ['out/**', '!node_modules/**'],
  // False says that there are no node_modules to collect or to compile.
  beforeBuild: () => false,
  extraResources: [
    { from: 'dist/cli', to: 'cli', filter: ['*', '!sources.json'] },
    { from: 'resources/sample', to: 'sample' },
    { from: 'resources/icons', to: 'icons' },
    { from: 'LICENSE', to: 'licences/terzina.txt' },
    { from: 'docs/credits.md', to: 'licences/credits.md' },
    { from: 'out/main/licences.txt', to: 'licences/application.txt' },
    { from: 'out/renderer/licences.txt', to: 'licences/window.txt' },
    // ONNX Runtime's npm packages have no licence file. These are from its Python package of the same version.
    { from: 'build/package/licences', to: 'licences' },
    unbundled('onnxruntime-web', ['dist/ort.node.min.js', 'dist/ort-wasm-simd-threaded.{mjs,wasm}']),
    unbundled('onnxruntime-common', ['dist/cjs/*.{js,json}']),
  ],

  electronFuses: {
    // The `terzina` command is this same program, run as Node.
    runAsNode: true,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    onlyLoadAppFromAsar: true,
    enableEmbeddedAsarIntegrityValidation: true,
    grantFileProtocolExtraPrivileges: false,
    // There are no cookies, and with this on the system would ask for the keyring's password.
    enableCookieEncryption: false,
    resetAdHocDarwinSignature: true,
  },

  // electron-builder's own makers of .deb and .tar.gz download their tools, so linux.ts makes both from the folder.
  linux: {
    target: 'dir',
    executableName: WINDOW_COMMAND,
    extraResources: [sqlite('linux'), onnx('linux'), shellCommand],
  },
  mac: {
    target: 'dmg',
    category: 'public.app-category.education',
    extraResources: [sqlite('darwin'), onnx('darwin'), shellCommand],
  },
  win: {
    target: 'nsis',
    extraResources: [sqlite('win32'), onnx('win32'), { from: 'build/package/terzina.cmd', to: 'bin/terzina.cmd' }],
  },
  nsis: { oneClick: false, allowToChangeInstallationDirectory: true },
}
