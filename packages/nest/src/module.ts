import type { Packer as WritingPacker } from "@errpack/core";
import type { Packer } from "@errpack/core/contract";
import {
  type DynamicModule,
  type FactoryProvider,
  Inject,
  Module,
  type ModuleMetadata,
} from "@nestjs/common";
import {
  ApplicationConfig,
  HttpAdapterHost,
  InitializeOnPreviewAllowlist,
  ModulesContainer,
} from "@nestjs/core";
import { type ErrpackOptions, Setup } from "./setup.ts";
import { Description } from "./swagger/describe.ts";

/** The options of `ErrpackModule.forRootAsync`. */
export interface ErrpackAsyncOptions<Given = WritingPacker>
  extends Pick<ModuleMetadata, "imports">,
    Pick<FactoryProvider<ErrpackOptions<Given>>, "inject" | "useFactory"> {}

const optionsToken = Symbol("errpack.options");
const setupToken = Symbol("errpack.setup");

const description: FactoryProvider = {
  provide: Description,
  inject: [optionsToken, ModulesContainer],
  useFactory: (options, modules) => new Description(options, modules),
};

/** Nest's preview, in which many apps make their document, runs the providers of listed modules only. */
class ErrpackSwaggerModule {}

/**
 * Makes a NestJS app answer in a packer's shape.
 * @example `@Module({ imports: [ErrpackModule.forRoot({ packer })] })`
 */
export class ErrpackModule {
  readonly #setup: Setup;

  /** Only Nest calls this. */
  constructor(setup: unknown) {
    this.#setup = setup as Setup;
  }

  /** The whole set-up: the exception filter, the success interceptor and the request id. */
  static forRoot(options: ErrpackOptions<Packer>): DynamicModule {
    const useFactory = (): ErrpackOptions<Packer> => options;
    const providers = [{ provide: optionsToken, useFactory }, description];
    const imports = [{ module: ErrpackSwaggerModule, providers }];
    return ErrpackModule.forRootAsync({ imports, useFactory });
  }

  /** The same, with options that other providers give. */
  static forRootAsync({
    imports = [],
    inject = [],
    useFactory,
  }: ErrpackAsyncOptions<Packer>): DynamicModule {
    if (typeof useFactory !== "function") {
      throw new TypeError("errpack: ErrpackModule.forRootAsync needs a useFactory function.");
    }
    const setup: FactoryProvider = {
      provide: setupToken,
      inject: [optionsToken, ApplicationConfig, HttpAdapterHost, ModulesContainer],
      useFactory: Setup.of,
    };
    const providers = [{ provide: optionsToken, inject, useFactory }, setup, description];
    return { module: ErrpackModule, imports, providers };
  }

  /** Only Nest calls this, before it adds the app's routes. */
  configure(): void {
    this.#setup.beforeRoutes();
  }
}

// Applied by hand, so that building this package needs no decorator syntax.
Module({})(ErrpackSwaggerModule);
InitializeOnPreviewAllowlist.add(ErrpackSwaggerModule);
Module({})(ErrpackModule);
Inject(setupToken)(ErrpackModule, undefined, 0);
