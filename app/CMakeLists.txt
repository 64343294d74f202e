find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Svg LinguistTools)
find_package(GIF 5.1 REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS
     figure/* document/* jobs/* workspace/* window/* launch/*)
add_library(regraft_app STATIC ${sources})
# Qt's headers take most of the time to compile, so files share them.
set_target_properties(regraft_app PROPERTIES AUTOMOC ON UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 8)
target_link_libraries(regraft_app PUBLIC regraft_options Qt6::Widgets Qt6::Svg PRIVATE GIF::GIF)
# GCC 12 reports this falsely for temporaries of nested aggregates.
target_compile_options(regraft_app PUBLIC $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
target_precompile_headers(regraft_app PRIVATE <QtWidgets> <filesystem> <future> <set> <span>)

set(resource_root ${PROJECT_SOURCE_DIR}/resources)
file(GLOB_RECURSE resources CONFIGURE_DEPENDS
     ${resource_root}/docs/* ${resource_root}/examples/* ${resource_root}/icons/*)
qt_add_resources(regraft_app resources PREFIX / BASE ${resource_root} FILES ${resources})

file(GLOB translations CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_lrelease(regraft_app TS_FILES ${translations} QM_FILES_OUTPUT_VARIABLE catalogues OPTIONS -silent)
qt_add_resources(regraft_app translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR}
                 FILES ${catalogues})

add_executable(regraft WIN32 main.cpp huge_pages.cpp)
target_link_libraries(regraft PRIVATE regraft_app)
