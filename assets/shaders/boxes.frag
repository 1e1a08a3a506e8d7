// A proxy has no colour: its pixels are only counted.

void main() {}
