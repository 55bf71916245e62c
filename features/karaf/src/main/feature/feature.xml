<?xml version="1.0" encoding="UTF-8"?>
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="shunter-${project.version}">
  <feature name="shunter-core" version="${project.version}"
           description="The planner with its algorithms, formats and movers, as services">
    <!-- Libraries. Karaf installs one only if it has none that fits. -->
    <bundle dependency="true">mvn:org.osgi/org.osgi.util.function/1.2.0</bundle>
    <bundle dependency="true">mvn:org.osgi/org.osgi.util.promise/1.3.0</bundle>
    <bundle dependency="true">mvn:org.osgi/org.osgi.service.component/1.5.1</bundle>
    <bundle dependency="true">mvn:org.apache.felix/org.apache.felix.scr/2.2.12</bundle>
    <bundle dependency="true">mvn:com.google.code.gson/gson/2.15.0</bundle>
    <bundle dependency="true">mvn:de.siegmar/fastcsv/4.1.0</bundle>
    <bundle dependency="true">mvn:org.jgrapht/jgrapht-core/1.5.3</bundle>
    <bundle dependency="true">mvn:org.jheaps/jheaps/0.14</bundle>
    <bundle dependency="true">mvn:org.apfloat/apfloat/1.14.0</bundle>

    <bundle>mvn:dev.shunter/shunter-model/${project.version}</bundle>
    <bundle>mvn:dev.shunter/shunter-api/${project.version}</bundle>
    <bundle>mvn:dev.shunter/shunter-graphs/${project.version}</bundle>
    <bundle>mvn:dev.shunter/shunter-bounds/${project.version}</bundle>
    <bundle>mvn:dev.shunter/shunter-planner/${project.version}</bundle>
    <bundle>mvn:dev.shunter/shunter-correspondence/${project.version}</bundle>
    <bundle>mvn:dev.shunter/shunter-algorithm-auto/${project.version}</bundle>
    <bundle>mvn:dev.shunter/shunter-algorithm-matching/${project.version}</bundle>
    <bundle>mvn:dev.shunter/shunter-algorithm-kkw/${project.version}</bundle>
    <bundle>mvn:dev.shunter/shunter-algorithm-edge-coloring/${project.version}</bundle>
    <bundle>mvn:dev.shunter/shunter-algorithm-item-by-item/${project.version}</bundle>
    <bundle>mvn:dev.shunter/shunter-formats/${project.version}</bundle>
    <bundle>mvn:dev.shunter/shunter-placement/${project.version}</bundle>
    <bundle>mvn:dev.shunter/shunter-goals/${project.version}</bundle>
    <bundle>mvn:dev.shunter/shunter-retarget/${project.version}</bundle>
    <bundle>mvn:dev.shunter/shunter-experiments/${project.version}</bundle>
    <bundle>mvn:dev.shunter/shunter-executor/${project.version}</bundle>
    <bundle>mvn:dev.shunter/shunter-mover-files/${project.version}</bundle>
    <bundle>mvn:dev.shunter/shunter-storages/${project.version}</bundle>
    <bundle>mvn:dev.shunter/shunter-kafka/${project.version}</bundle>
    <bundle>mvn:dev.shunter/shunter-kafka-live/${project.version}</bundle>
    <bundle>mvn:dev.shunter/shunter-ceph/${project.version}</bundle>
  </feature>

  <feature name="shunter-shell" version="${project.version}" description="The migrate commands">
    <feature>shell</feature>
    <feature version="${project.version}">shunter-core</feature>
    <!-- The placeholders are defined in pom.xml. -->
    <config name="org.apache.karaf.command.acl.migrate">
      # Who may run the migrate commands. Whatever no other rule allows needs admin.
      * = admin
      # Each rule lists the flags with which a command writes no file and changes no storage.
      algorithms[/${acl.only}${acl.flags}/] = ${acl.readers}
      apply[/${acl.only}|journal|plan|full|keep-going|accept-loss|dir|exclude|kafka|command-config|storage|set\
        |ceph|ceph-timeout|elect|algorithm|correspondence|seed|time-limit|${acl.limits}\
        |sizes|disks|spread|archive|prune${acl.flags}/] = ${acl.readers}
      compare[/${acl.only}|correspondence|seed|time-limit|${acl.limits}|sizes\
        |disks|spread|archive|prune${acl.flags}/] = ${acl.readers}
      convert[/${acl.only}|sizes|disks|spread${acl.flags}/] = ${acl.readers}
      generate[/${acl.only}|scheme|setting|disks|capacity|load|items|zipf|geometric|change|spare|seed|table1\
        ${acl.flags}/] = ${acl.readers}
      inspect[/${acl.only}|format|goals|capacity|sizes|disks|spread${acl.flags}/] = ${acl.readers}
      place[/${acl.only}|disks|capacity|load|headroom${acl.flags}/] = ${acl.readers}
      plan[/${acl.only}|format|full|algorithm|correspondence|seed|time-limit|${acl.limits}\
        |sizes|disks|spread|archive|prune${acl.flags}/] = ${acl.readers}
      retarget[/${acl.only}|drain|add|even|demand|max-rounds|headroom|capacity|load|sizes|algorithm|seed|${acl.limits}\
        |disks|spread|goals|replace|copies|only|except|max-moved|together\
        |time-limit${acl.flags}/] = ${acl.readers}
      scan[/${acl.only}|dir|kafka|command-config|ceph|ceph-timeout|storage|set|exclude|cross-mounts\
        ${acl.flags}/] = ${acl.readers}
      verify[/${acl.only}|${acl.limits}|sizes|disks|spread|archive|prune\
        ${acl.flags}/] = ${acl.readers}
      # Even without flags, experiment writes a folder.
      experiment[/.(-h|--help)./] = ${acl.readers}
    </config>
    <bundle dependency="true">mvn:info.picocli/picocli/4.7.7</bundle>
    <bundle>mvn:dev.shunter/shunter-shell/${project.version}</bundle>
  </feature>

  <!-- It joins the console that is already there, so deploying the KAR opens no port. -->
  <feature name="shunter-webconsole" version="${project.version}" install="manual"
           description="The page at /system/console/migrate; install a Web Console first">
    <feature version="${project.version}">shunter-core</feature>
    <bundle>mvn:dev.shunter/shunter-views/${project.version}</bundle>
    <bundle>mvn:dev.shunter/shunter-webconsole-javax/${project.version}</bundle>
  </feature>
</features>
