# `cmake --install` and CPack. The installed course finds its files from its executables, so the
# prefix can be moved.

# Windows looks for a program's libraries beside it. Elsewhere the lessons stay off the PATH.
if(WIN32)
  set(lesson_folder bin)
else()
  set(lesson_folder libexec/culling-lab)
endif()
get_property(lessons GLOBAL PROPERTY CULL_LESSONS)
install(TARGETS culling-lab RUNTIME DESTINATION bin)
install(TARGETS ${lessons} RUNTIME DESTINATION ${lesson_folder})

install(FILES "${PROJECT_BINARY_DIR}/share/culling-lab/lessons.txt" README.md LICENSE
        DESTINATION share/culling-lab)
install(DIRECTORY docs assets DESTINATION share/culling-lab)
# For the stepper.
install(DIRECTORY common lessons DESTINATION share/culling-lab
        FILES_MATCHING PATTERN "*.[ch]pp" PATTERN "*_test.cpp" EXCLUDE PATTERN "cmake" EXCLUDE)
if(UNIX AND NOT APPLE)
  install(FILES common/cmake/culling-lab.desktop DESTINATION share/applications)
endif()

set(CPACK_PACKAGE_NAME culling-lab)
set(CPACK_PACKAGE_VENDOR "Culling Lab")
set(CPACK_PACKAGE_CONTACT "Culling Lab")
set(CPACK_PACKAGE_DESCRIPTION
    "Small programs that show why each object was kept or dropped,\nand prove whether that was right.")
set(CPACK_RESOURCE_FILE_LICENSE "${PROJECT_SOURCE_DIR}/LICENSE")
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_GENERATOR TGZ)
if(EXISTS /etc/debian_version)
  list(APPEND CPACK_GENERATOR DEB)
endif()
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# SDL opens OpenGL at run time, so no scan of the executables finds these.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libgl1, libegl1, libgl1-mesa-dri, fonts-dejavu-core")
include(CPack)
