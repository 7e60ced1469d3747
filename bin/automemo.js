#!/usr/bin/env node
import module from 'node:module';

// From Node 22 on. It only serves what is loaded afterwards.
module.enableCompileCache?.();
const { main } = await import('../dist/cli.js');

process.exitCode = await main(process.argv.slice(2));
