#!/usr/bin/env node
// This file exists before the build does, so that a package manager can link it.
import '../dist/main.js';
