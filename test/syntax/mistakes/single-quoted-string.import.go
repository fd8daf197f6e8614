package main

import 'fmt'
