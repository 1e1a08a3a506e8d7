// One triangle of a shut door or of a mirror, whose corners come ready in clip space.

uniform vec4 corners[3];

void main() { gl_Position = corners[gl_VertexID]; }
