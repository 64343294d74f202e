# The component "programs": all that a user needs, and what the .deb holds.
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME programs)
set(packaging ${CMAKE_CURRENT_LIST_DIR})
set(data ${CMAKE_INSTALL_DATADIR})

foreach(program IN ITEMS regraft regraft-cli)
    if(TARGET ${program})
        # Finds a Qt outside the system's folders after installing, too.
        set_target_properties(${program} PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
        install(TARGETS ${program})
        install(FILES ${packaging}/${program}.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
    endif()
endforeach()
install(DIRECTORY resources/examples DESTINATION ${data}/regraft)
install(DIRECTORY resources/docs/ DESTINATION ${data}/doc/regraft)

if(TARGET regraft)
    file(GLOB catalogues CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/translations
         translations/*.ts)
    list(TRANSFORM catalogues REPLACE "(.+)\\.ts$" "${PROJECT_BINARY_DIR}/app/\\1.qm")
    install(FILES ${catalogues} DESTINATION ${data}/regraft/translations)

    if(UNIX AND NOT APPLE)
        install(FILES ${packaging}/regraft.desktop DESTINATION ${data}/applications)
        install(FILES ${packaging}/regraft.xml DESTINATION ${data}/mime/packages)
        install(FILES resources/icons/regraft.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
    endif()
endif()
