# Finds the libraries. `./run` lists the Debian packages that provide them.

find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
find_package(glm CONFIG REQUIRED)
find_package(fmt CONFIG REQUIRED)
find_package(nlohmann_json CONFIG REQUIRED)
find_package(CLI11 CONFIG REQUIRED)
find_package(meshoptimizer CONFIG REQUIRED)
pkg_check_modules(assimp REQUIRED IMPORTED_TARGET assimp)
pkg_check_modules(highway REQUIRED IMPORTED_TARGET libhwy)
pkg_check_modules(md4c REQUIRED IMPORTED_TARGET md4c)
pkg_check_modules(qhull REQUIRED IMPORTED_TARGET qhull_r)
pkg_check_modules(stb REQUIRED IMPORTED_TARGET stb)

if(CULL_TESTS)
  find_package(GTest CONFIG REQUIRED)
  include(GoogleTest)
  enable_testing()
endif()

if(CULL_GRAPHICS)
  find_package(SDL2 CONFIG REQUIRED)
  pkg_check_modules(imgui REQUIRED IMPORTED_TARGET imgui)

  # --reproducible takes the specification from glad's own files, not from the network.
  find_program(GLAD_EXECUTABLE glad REQUIRED)
  set(glad_dir "${PROJECT_BINARY_DIR}/glad")
  add_custom_command(
    OUTPUT "${glad_dir}/src/gl.c" "${glad_dir}/include/glad/gl.h"
    COMMAND "${GLAD_EXECUTABLE}" --quiet --reproducible --api gl:core=3.3 --extensions=
            --out-path "${glad_dir}" c
    COMMENT "Generating the OpenGL 3.3 loader"
    VERBATIM)
  add_library(glad STATIC "${glad_dir}/src/gl.c")
  target_include_directories(glad SYSTEM PUBLIC "${glad_dir}/include")
endif()
