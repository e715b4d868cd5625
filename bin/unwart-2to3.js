#!/usr/bin/env node
import { main } from "../dist/cli-2to3.js";

await main(process.argv.slice(2));
