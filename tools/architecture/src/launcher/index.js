// The package's main entry holds only types.
export {};
