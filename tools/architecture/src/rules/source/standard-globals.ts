// These are lists, and not a look at the running Node, so that every machine gives the same answer.

const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

const GLOBALS = words(`
  AbortController AbortSignal ArrayBuffer Atomics Audio BigInt Blob Boolean BroadcastChannel Buffer
  CSS Crypto CryptoKey DataView Date Document EventSource EventTarget File FileList FileReader
  FinalizationRegistry FormData Headers Image Infinity Intl Iterator JSON Map Math MessageChannel
  MessagePort NaN Navigator Node Notification Number Object Performance Promise Proxy Range Reflect
  RegExp Request Response Set ShadowRoot SharedArrayBuffer SharedWorker Storage String SubtleCrypto
  Symbol Temporal TextDecoder TextEncoder URL URLPattern URLSearchParams WeakMap WeakRef WeakSet
  WebAssembly WebSocket Window Worker XMLHttpRequest DOMException DOMParser DisposableStack
  AsyncDisposableStack addEventListener alert atob blur btoa caches cancelAnimationFrame
  cancelIdleCallback clearImmediate clearInterval clearTimeout clients close closed confirm console
  createImageBitmap crossOriginIsolated crypto customElements decodeURI decodeURIComponent
  devicePixelRatio dispatchEvent document encodeURI encodeURIComponent fetch focus frameElement
  frames gc getComputedStyle getSelection history importScripts indexedDB innerHeight innerWidth
  isFinite isNaN isSecureContext localStorage location matchMedia navigation navigator open opener
  origin outerHeight outerWidth pageXOffset pageYOffset parent parseFloat parseInt performance
  postMessage print prompt queueMicrotask registration removeEventListener reportError
  requestAnimationFrame requestIdleCallback scheduler screen screenX screenY scroll scrollBy scrollTo
  scrollX scrollY sessionStorage setImmediate setInterval setTimeout skipWaiting speechSynthesis
  structuredClone top trustedTypes undefined visualViewport`);

const FAMILIES = [
  /^(Aggregate|Eval|Range|Reference|Suppressed|Syntax|Type|URI)?Error$/,
  /^((Big)?(Int|Uint|Float)\d+(Clamped)?)?Array$/,
  /^((HTML|SVG)\w*)?Element$/,
  /^(Close|Custom|Drag|Error|Focus|Input|Keyboard|Message|Mouse|Pointer|Touch|Wheel)?Event$/,
  /^(Intersection|Mutation|Performance|Resize)Observer$/,
  /^(Readable|Writable|Transform|Compression|Decompression|TextDecoder|TextEncoder)Stream$/,
];

const HANDLER =
  /^on(message|error|(before|un|beforeun)?load|resize|scroll|popstate|hashchange|unhandledrejection|online|offline|focus|blur|click|key(up|down)|storage)$/;

const OF_PROCESS = words(`
  abort addListener allowedNodeEnvironmentFlags arch argv argv0 availableMemory browser channel chdir
  config connected constrainedMemory cpuUsage cwd debugPort disconnect dlopen emit emitWarning env
  eventNames execArgv execPath execve exit exitCode features finalization getActiveResourcesInfo
  getBuiltinModule getMaxListeners getegid geteuid getgid getgroups getuid
  hasUncaughtExceptionCaptureCallback hrtime initgroups kill listenerCount listeners loadEnvFile
  mainModule memoryUsage nextTick noDeprecation off on once permission pid platform ppid
  prependListener prependOnceListener rawListeners ref release removeAllListeners removeListener
  report resourceUsage send setMaxListeners setSourceMapsEnabled setUncaughtExceptionCaptureCallback
  setegid seteuid setgid setgroups setuid sourceMapsEnabled stderr stdin stdout threadCpuUsage
  throwDeprecation title traceDeprecation umask unref uptime version versions`);

/** Whether the language, Node or browsers put this key on `globalThis` or on `process`. */
export function isStandard(object: 'globalThis' | 'process', key: string): boolean {
  if (object === 'process') return OF_PROCESS.has(key);
  return GLOBALS.has(key) || HANDLER.test(key) || FAMILIES.some((family) => family.test(key));
}

/** Whether assigning to this standard key is how it is used. */
export function isMeantToBeSet(object: 'globalThis' | 'process', key: string): boolean {
  if (object === 'process') return key === 'exitCode' || key === 'title';
  return key === 'location' || key === 'document' || HANDLER.test(key);
}
