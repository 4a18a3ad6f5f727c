import {
  manyService,
  provide,
  type Met,
  type Needs,
  type Provision,
  type Service,
} from '@mortise/modules';

/** How to make a subcommand of `mortise`. */
export interface CommandRecipe<N extends Needs> {
  /** Its words and arguments, such as `news add <title>`. */
  readonly usage: string;
  readonly description: string;
  /** Descriptions by flag, such as `--author <name>`. */
  readonly options?: Readonly<Record<string, string>>;
  /** Started only when the command runs. */
  readonly uses: N;
  /** Resolves to what to print. */
  readonly run: (
    needs: Met<N>,
    args: readonly string[],
    options: Readonly<Record<string, string | true | undefined>>,
  ) => Promise<string>;
}

/** A checked recipe, with its types erased. */
export type Command = CommandRecipe<Needs>;

/** The service through which modules add commands. */
export const Command: Service<Command, 'many'> = manyService('Command');

/** Offers a command. */
export function provideCommand<N extends Needs>(recipe: CommandRecipe<N>): Provision {
  // The app meets exactly the recipe's `uses` before it calls `run`.
  return provide(Command, { create: () => recipe as unknown as Command });
}
