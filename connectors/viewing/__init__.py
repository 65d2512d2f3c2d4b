"""Shows stored items without the programs that wrote them, and makes their renditions."""
