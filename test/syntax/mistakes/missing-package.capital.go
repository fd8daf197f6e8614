Package main
