// The rules come from architecture.config.ts. Run: npx depcruise libs apps tools
import { dependencyCruiserConfig } from '@mortise/architecture/dependency-cruiser';

export default await dependencyCruiserConfig(import.meta.dirname);
