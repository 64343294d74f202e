# The component "library": the engine, its public headers and its CMake package.
include(CMakePackageConfigHelpers)
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME library)
set(header_folder ${CMAKE_INSTALL_INCLUDEDIR}/regraft)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Regraft)

install(TARGETS regraft_engine EXPORT RegraftTargets INCLUDES DESTINATION ${header_folder})

install(FILES include/regraft.h DESTINATION ${header_folder})
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS include/regraft.h)
file(STRINGS include/regraft.h public_headers REGEX "^#include")
list(TRANSFORM public_headers REPLACE "#include \"(.*)\"" "\\1")
foreach(header IN LISTS public_headers)
    cmake_path(GET header PARENT_PATH folder)
    install(FILES ${PROJECT_SOURCE_DIR}/${header} DESTINATION ${header_folder}/${folder})
endforeach()

install(EXPORT RegraftTargets NAMESPACE Regraft:: DESTINATION ${package_folder})
write_basic_package_version_file(RegraftConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES cmake/RegraftConfig.cmake cmake/FindUtf8proc.cmake cmake/FindUchardet.cmake
              ${CMAKE_CURRENT_BINARY_DIR}/RegraftConfigVersion.cmake
        DESTINATION ${package_folder})
