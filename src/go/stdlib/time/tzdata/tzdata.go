// Package tzdata is imported with _ to build the time zone database into a program. Here it is always built in.
package tzdata
