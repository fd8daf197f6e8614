#include <stdio.h>
package main
