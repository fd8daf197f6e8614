package main

import {
"fmt"
}
